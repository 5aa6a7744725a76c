import { decodeUtf8, isWhitespace, LINE_FEED } from '../../document/bytes';
import { MAX_FINDINGS, MAX_WARNINGS, type Finding } from '../finding';
import type { Code } from './codes';

/** Bytes to replace, where the scan is sure of what was meant. */
export interface Edit {
  start: number;
  end: number;
  text: string;
}

export const END = -1;

/** In bytes. No guess looks further ahead, which keeps the scan linear. */
const LOOKAHEAD = 400;
const SHORT_TEXT = 32;

/** A position in the text, and what has been found before it. */
export class Scan {
  readonly bytes: Uint8Array;
  readonly findings: Finding[] = [];
  at = 0;
  /** The text has ended inside something that was reported, which explains what is left open. */
  cutShort = false;
  readonly #edits: Edit[] | undefined;
  #warnings = 0;

  /** Given a list for `edits`, the scan goes on to the end however much it finds. */
  constructor(bytes: Uint8Array, edits?: Edit[]) {
    this.bytes = bytes;
    this.#edits = edits;
  }

  get byte(): number {
    return this.bytes[this.at] ?? END;
  }

  get full(): boolean {
    return !this.#edits && this.findings.length >= MAX_FINDINGS;
  }

  report(code: Code, start: number, end: number, related?: number): void {
    const severity = code === 'duplicate-key' ? 'warning' : 'error';
    if (severity === 'warning' && ++this.#warnings > MAX_WARNINGS) return;
    if (this.findings.length >= MAX_FINDINGS) return;
    this.findings.push({ code, severity, start, end, ...(related !== undefined && { related }) });
  }

  edit(start: number, end: number, text: string): void {
    this.#edits?.push({ start, end, text });
  }

  /** Reports what lies between here and `end` as not belonging, and steps over it. */
  discard(code: Code, end: number): void {
    this.report(code, this.at, end);
    this.edit(this.at, end, '');
    this.at = end;
  }

  text(start: number, end: number): string {
    // TextDecoder's fixed cost is most of the time for a typical key.
    let text = '';
    for (let at = start; at < end; at++) {
      const byte = this.bytes[at];
      if (byte === undefined) break;
      if (byte > 0x7f || end - start > SHORT_TEXT) {
        return decodeUtf8(this.bytes, start, end);
      }
      text += String.fromCharCode(byte);
    }
    return text;
  }

  peek(start = this.at, length = LOOKAHEAD): string {
    return this.text(start, start + length);
  }

  /** The character at an offset; empty at the end, and where the bytes are not UTF-8. */
  character(at = this.at): string {
    return this.text(at, at + characterLength(this.bytes, at));
  }

  lineEnd(from = this.at): number {
    const end = this.bytes.indexOf(LINE_FEED, from);
    return end < 0 ? this.bytes.length : end;
  }

  /** Where the text before `end` stops, without its white space. */
  trimmed(start: number, end: number): number {
    while (end > start && isWhitespace(this.bytes[end - 1])) end--;
    return end;
  }

  /** The first offset from `from` that is not white space. */
  afterSpace(from: number): number {
    while (isWhitespace(this.bytes[from])) from++;
    return from;
  }
}

export function byteOrderMarkLength(bytes: Uint8Array): number {
  return bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf ? 3 : 0;
}

/** The length of the well-formed UTF-8 sequence at an offset (RFC 3629), or 0. */
export function characterLength(bytes: Uint8Array, at: number): number {
  const first = bytes[at] ?? 0xff;
  if (first < 0x80) return 1;
  if (first < 0xc2 || first > 0xf4) return 0;
  const length = first < 0xe0 ? 2 : first < 0xf0 ? 3 : 4;
  let lowest = first === 0xe0 ? 0xa0 : first === 0xf0 ? 0x90 : 0x80;
  let highest = first === 0xed ? 0x9f : first === 0xf4 ? 0x8f : 0xbf;
  for (let index = 1; index < length; index++) {
    const byte = bytes[at + index] ?? 0;
    if (byte < lowest || byte > highest) return 0;
    lowest = 0x80;
    highest = 0xbf;
  }
  return length;
}
