import {
  BACKSLASH,
  COLON,
  COMMA,
  isBlank,
  isCloser,
  isOpener,
  LINE_FEED,
  QUOTE,
  SPACE,
} from './bytes';

const PART_SIZE = 256 * 1024;

/**
 * Lays out valid JSON, or JSON Lines, again. Only whitespace changes: tokens are copied byte for
 * byte. Chunks may end anywhere, and the output goes to `emit` in parts.
 */
export class Formatter {
  readonly #indent: Uint8Array;
  readonly #emit: (part: Uint8Array<ArrayBuffer>) => void;
  readonly #output = new Uint8Array(PART_SIZE);
  #length = 0;
  #depth = 0;
  #inString = false;
  #escaped = false;
  /** The line break after an opening bracket waits, as an empty container has none. */
  #justOpened = false;
  #recordBegun = false;
  #recordEnded = false;

  /** An empty indent minifies. */
  constructor(indent: string, emit: (part: Uint8Array<ArrayBuffer>) => void) {
    this.#indent = new TextEncoder().encode(indent);
    this.#emit = emit;
  }

  write(bytes: Uint8Array): void {
    let at = 0;
    while (at < bytes.length) {
      if (this.#inString) at = this.#copyString(bytes, at);
      else this.#structure(bytes[at++]!);
    }
  }

  finish(): void {
    this.#flush();
  }

  #copyString(bytes: Uint8Array, from: number): number {
    if (this.#length === PART_SIZE) this.#flush();
    const output = this.#output;
    const end = Math.min(bytes.length, from + PART_SIZE - this.#length);
    let length = this.#length;
    let escaped = this.#escaped;
    let at = from;
    while (at < end) {
      const byte = (output[length++] = bytes[at++]!);
      if (byte === QUOTE && !escaped) {
        this.#inString = false;
        break;
      }
      escaped = byte === BACKSLASH && !escaped;
    }
    this.#length = length;
    this.#escaped = escaped;
    return at;
  }

  #structure(byte: number): void {
    if (isBlank(byte)) {
      if (this.#depth === 0) this.#recordEnded = this.#recordBegun;
      return;
    }
    if (this.#recordEnded) this.#put(LINE_FEED);
    this.#recordEnded = false;
    this.#recordBegun = true;

    if (isCloser(byte)) this.#depth--;
    if (isCloser(byte) !== this.#justOpened) this.#breakLine();
    this.#put(byte);
    this.#justOpened = isOpener(byte);

    if (this.#justOpened) this.#depth++;
    else if (byte === QUOTE) this.#inString = true;
    else if (byte === COMMA) this.#breakLine();
    else if (byte === COLON && this.#indent.length > 0) this.#put(SPACE);
  }

  #breakLine(): void {
    const indent = this.#indent;
    if (indent.length === 0) return;
    this.#put(LINE_FEED);
    for (let level = 0; level < this.#depth; level++) {
      for (let at = 0; at < indent.length; at++) this.#put(indent[at]!);
    }
  }

  #put(byte: number): void {
    if (this.#length === PART_SIZE) this.#flush();
    this.#output[this.#length++] = byte;
  }

  #flush(): void {
    if (this.#length > 0) this.#emit(this.#output.slice(0, this.#length));
    this.#length = 0;
  }
}
