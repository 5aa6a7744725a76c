import { decodeUtf8, isCloser, isWhitespace, LINE_FEED } from '../../document/bytes';
import { isUtf8Text } from '../binary/utf8';
import { MAX_FINDINGS, MAX_WARNINGS, type Finding } from '../finding';
import type { Code } from './codes';

/** Bytes to replace, where the scan is sure of what was meant. */
export interface Edit {
  start: number;
  end: number;
  text: string;
}

/** What a scan assumed on its way through a whole text. Making its edits gives JSON. */
export interface Plan {
  edits: Edit[];
  /** The first place where no fix is likely enough. There is then no repair. */
  obstacle?: number;
  /** The text ends in this number, which may have lost digits. */
  lastNumber?: string;
  /** Whether to keep that number all the same. */
  keepsLastNumber: boolean;
  /** The edits leave words around the JSON, as a log has them. */
  hasText: boolean;
}

export const END = -1;

/** In bytes. Most guesses look no further ahead, which keeps the scan linear. */
const LOOKAHEAD = 400;
/** After so many searches of the rest of the text have found nothing, those too stop there. */
const MAX_FAR_MISSES = 32;
const SHORT_TEXT = 32;

/** A position in the text, and what has been found before it. */
export class Scan {
  readonly bytes: Uint8Array;
  readonly findings: Finding[] = [];
  at = 0;
  /** The text has ended inside something that was reported, which explains what is left open. */
  cutShort = false;
  /** The last key had quotes, so a word before a colon is more likely text than the next key. */
  quotesKeys = true;
  /** Where the last string or unquoted text ended was a guess, so what follows may still be its text. */
  followsGuess = false;
  /** The text does not end in a closing bracket, so it has probably been cut off. */
  readonly endsOpen: boolean;
  readonly plan: Plan | undefined;
  #farMisses = 0;
  #warnings = 0;

  /** Given a plan to fill, the scan goes on however much it finds, until it gives up. */
  constructor(bytes: Uint8Array, plan?: Plan) {
    this.bytes = bytes;
    this.plan = plan;
    this.endsOpen = !isCloser(bytes[this.trimmed(0, bytes.length) - 1]);
  }

  get byte(): number {
    return this.bytes[this.at] ?? END;
  }

  get full(): boolean {
    return this.plan ? this.plan.obstacle !== undefined : this.findings.length >= MAX_FINDINGS;
  }

  report(code: Code, start: number, end: number, related?: number): void {
    const severity = code === 'duplicate-key' ? 'warning' : 'error';
    if (severity === 'warning' && ++this.#warnings > MAX_WARNINGS) return;
    if (this.findings.length >= MAX_FINDINGS) return;
    this.findings.push({ code, severity, start, end, ...(related !== undefined && { related }) });
  }

  /** An edit that starts within the bytes that another replaces is not made. */
  edit(start: number, end: number, text: string): Edit {
    const edit = { start, end, text };
    this.plan?.edits.push(edit);
    return edit;
  }

  /** Inserts an opener ahead of whatever has already been inserted at the same place. */
  enclose(start: number, opener: string): void {
    this.plan?.edits.unshift({ start, end: start, text: opener });
  }

  /** Replaces what has been read since `start` with JSON that was made from its text. */
  respell(start: number, json: string): void {
    if (!isUtf8Text(this.bytes.subarray(start, this.at))) this.giveUp(start);
    this.edit(start, this.at, json);
  }

  /** Makes a string of what has been read since `start`. */
  quote(start: number): void {
    if (this.plan) this.respell(start, JSON.stringify(this.text(start, this.at)));
  }

  /** Any fix here could invent or lose data. */
  giveUp(offset: number): void {
    if (this.plan) this.plan.obstacle ??= offset;
  }

  /** Runs a search that may need the rest of the text. It is given the offset to stop at. */
  lookFar(from: number, find: (limit: number) => number | undefined): number | undefined {
    const reach = this.#farMisses < MAX_FAR_MISSES ? Infinity : LOOKAHEAD;
    const found = find(Math.min(from + reach, this.bytes.length));
    if (found === undefined) this.#farMisses++;
    return found;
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
