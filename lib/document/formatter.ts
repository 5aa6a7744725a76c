import {
  BACKSLASH,
  COLON,
  COMMA,
  isBlank,
  isCloser,
  isOpener,
  OPEN_BRACKET,
  QUOTE,
  SLASH,
  SPACE,
} from './bytes';
import { DEFAULT_OUTPUT, type OutputOptions } from './output-options';

const PART_SIZE = 256 * 1024;

/** What the text itself cannot tell a formatter that sees it only once. */
export interface Surroundings {
  /** How many containers are open where it starts. */
  depth?: number;
  /** How many values it has at depth 0. Only a lone array is split into JSON Lines. */
  records?: number;
}

/**
 * Lays out valid JSON, or JSON Lines, again. Tokens are copied byte for byte, but for the escapes
 * that are asked for. Chunks may end anywhere, and the output goes to `emit` in parts.
 * Keys are sorted beforehand, by `formatRange`.
 */
export class Formatter {
  readonly #options: OutputOptions;
  readonly #indent: Uint8Array;
  readonly #newline: string;
  /** 1 for each byte that a string cannot have as it is. */
  readonly #unwanted = new Uint8Array(256);
  readonly #emit: (part: Uint8Array<ArrayBuffer>) => void;
  readonly #output = new Uint8Array(PART_SIZE);
  #length = 0;
  #depth: number;
  #inString = false;
  #escaped = false;
  /** The output is itself the inside of a string. */
  #quoting = false;
  #maySplit: boolean;
  #splitting = false;
  /** The character being read for a `\u` escape, and how many of its bytes are to come. */
  #codePoint = 0;
  #missingBytes = 0;
  /** The line break after an opening bracket waits, as an empty container has none. */
  #justOpened = false;
  #recordBegun = false;
  #recordEnded = false;

  constructor(
    options: Partial<OutputOptions>,
    emit: (part: Uint8Array<ArrayBuffer>) => void,
    { depth = 0, records = 1 }: Surroundings = {},
  ) {
    this.#options = { ...DEFAULT_OUTPUT, ...options };
    const { layout, indent, lineEnding, escapeSlashes, escapeHtml, escapeNonAscii } = this.#options;
    const step = indent === 'tab' ? '\t' : ' '.repeat(indent);
    this.#indent = new TextEncoder().encode(layout === 'pretty' ? step : '');
    this.#newline = lineEnding === 'crlf' ? '\r\n' : '\n';
    this.#emit = emit;
    this.#depth = depth;
    this.#maySplit = layout === 'lines' && records === 1;
    if (escapeSlashes) this.#unwanted[SLASH] = 1;
    if (escapeHtml) for (const character of "<>&'") this.#unwanted[character.charCodeAt(0)] = 1;
    if (escapeNonAscii) this.#unwanted.fill(1, 0x80);
    if (layout === 'string') this.#put(QUOTE);
    this.#quoting = layout === 'string';
  }

  write(bytes: Uint8Array, from = 0, to = bytes.length): void {
    for (let at = from; at < to; at++) {
      if (this.#inString) this.#stringByte(bytes[at]!);
      else this.#structure(bytes[at]!);
    }
  }

  /** Emits what is written so far, with the line break after a whole record, for a live reader. */
  flush(): void {
    if (this.#recordEnded && this.#options.finalNewline && !this.#quoting) {
      this.#putAscii(this.#newline);
      this.#recordBegun = this.#recordEnded = false;
    }
    this.#flush();
  }

  finish(): void {
    this.#quoting = false;
    if (this.#options.layout === 'string') this.#put(QUOTE);
    if (this.#options.finalNewline && this.#recordBegun) this.#putAscii(this.#newline);
    this.#flush();
  }

  #stringByte(byte: number): void {
    if (this.#escaped) this.#escaped = false;
    else if (byte === BACKSLASH) this.#escaped = true;
    else if (byte === QUOTE) this.#inString = false;
    else if (this.#unwanted[byte]) return this.#escape(byte);
    this.#put(byte);
  }

  #escape(byte: number): void {
    if (byte === SLASH) return this.#putAscii('\\/');
    if (byte >= 0xc0) {
      this.#missingBytes = byte >= 0xf0 ? 3 : byte >= 0xe0 ? 2 : 1;
      this.#codePoint = byte & (0x3f >> this.#missingBytes);
    } else if (byte >= 0x80) {
      this.#missingBytes--;
      this.#codePoint = (this.#codePoint << 6) | (byte & 0x3f);
    } else this.#codePoint = byte;
    if (this.#missingBytes > 0) return;
    for (const unit of String.fromCodePoint(this.#codePoint).split('')) {
      this.#putAscii(`\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`);
    }
  }

  #structure(byte: number): void {
    if (isBlank(byte) || this.#dropsFromSplitArray(byte)) {
      if (this.#depth === 0) this.#recordEnded = this.#recordBegun;
      return;
    }
    if (this.#recordEnded) this.#putAscii(this.#quoting ? '\n' : this.#newline);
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

  /** With its brackets and commas taken for blanks, an array's items are records. */
  #dropsFromSplitArray(byte: number): boolean {
    if (this.#maySplit) {
      this.#maySplit = false;
      return (this.#splitting = byte === OPEN_BRACKET);
    }
    return this.#splitting && this.#depth === 0 && (byte === COMMA || isCloser(byte));
  }

  #breakLine(): void {
    const indent = this.#indent;
    if (indent.length === 0) return;
    this.#putAscii(this.#newline);
    for (let level = 0; level < this.#depth; level++) {
      for (let at = 0; at < indent.length; at++) this.#store(indent[at]!);
    }
  }

  #putAscii(text: string): void {
    const ascii = this.#quoting ? JSON.stringify(text).slice(1, -1) : text;
    for (let at = 0; at < ascii.length; at++) this.#store(ascii.charCodeAt(at));
  }

  #put(byte: number): void {
    if (this.#quoting && (byte === QUOTE || byte === BACKSLASH)) this.#store(BACKSLASH);
    this.#store(byte);
  }

  #store(byte: number): void {
    if (this.#length === PART_SIZE) this.#flush();
    this.#output[this.#length++] = byte;
  }

  #flush(): void {
    if (this.#length > 0) this.#emit(this.#output.slice(0, this.#length));
    this.#length = 0;
  }
}
