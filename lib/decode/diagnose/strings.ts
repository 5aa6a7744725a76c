import { BACKSLASH, COMMA, LINE_FEED, QUOTE } from '../../document/bytes';
import type { Code } from './codes';
import { characterLength, END, type Scan } from './scan';

interface Quoting {
  closers: string;
  code?: Code;
}

const CURLY_DOUBLE: Quoting = { closers: '“”"', code: 'curly-quotes' };
const CURLY_SINGLE: Quoting = { closers: "‘’'", code: 'curly-quotes' };
const STRAIGHT: Quoting = { closers: '"' };
const QUOTINGS = new Map<string, Quoting>([
  ["'", { closers: "'", code: 'single-quotes' }],
  ['`', { closers: '`', code: 'backticks' }],
  ['“', CURLY_DOUBLE],
  ['”', CURLY_DOUBLE],
  ['„', CURLY_DOUBLE],
  ['‘', CURLY_SINGLE],
  ['’', CURLY_SINGLE],
]);

const ESCAPE = /^\\(?:["\\/bfnrt]|u[\da-fA-F]{4})/;
const CUT_ESCAPE = /^\\(?:u[\da-fA-F]{0,3})?$/;
const WINDOWS_PATH = /(?:^|\W)[A-Za-z]:\\|^(?:\\\\\w|\.\.?\\)/;
const ENDS_STRING = new Set([...',:]}\n\r'].map((it) => it.charCodeAt(0)).concat(END));
/** What follows a closing quote, and seldom a quote inside a sentence. */
const SURELY_AFTER = /^[ \t]*(?:$|[\r\n\]}]|[,:]\s*(?:$|["'“‘[\]{}\d/-]|true|false|null|\w+:))/;
/** The next token, with only a comma or a colon missing before it. */
const NEXT_TOKEN =
  /^\s*(?:[[{;=]|\/[/*]|# |["'“][^\s,\]}]|(?:-?[\d.]+|true|false|null)\s*(?:$|[,\]}])|\w+\s*:\s)/;

export function quotingAt(scan: Scan): Quoting | undefined {
  return scan.byte === QUOTE ? STRAIGHT : QUOTINGS.get(scan.character());
}

/** Reads one string, in any quotes. Each kind of problem is reported once for it. */
export class StringScan {
  /** It has no closing quote, so what follows it is a guess. */
  unclosed = false;
  readonly #scan: Scan;
  readonly #quoting: Quoting;
  readonly #start: number;
  readonly #contents: number;
  #reported: Set<Code> | undefined;
  /** Quotes and line breaks before this offset are known to be inside the string. */
  #insideUntil = 0;

  constructor(scan: Scan, quoting: Quoting) {
    this.#scan = scan;
    this.#quoting = quoting;
    this.#start = scan.at;
    this.#contents = scan.at + characterLength(scan.bytes, scan.at);
  }

  read(): void {
    const scan = this.#scan;
    scan.at = this.#contents;
    this.#readContents();
    if (this.#quoting.code) scan.report(this.#quoting.code, this.#start, scan.at);
    if (this.#reported?.has('windows-path')) this.#escapePath();
  }

  #readContents(): void {
    const scan = this.#scan;
    for (;;) {
      if (this.#quoting === STRAIGHT) scan.at = afterPlainText(scan.bytes, scan.at);
      const { byte, at } = scan;
      if (byte === END) return this.#cutShort();
      const length = characterLength(scan.bytes, at);
      if (this.#isCloser(at)) {
        if (this.#readQuote(length)) return;
      } else if (byte === BACKSLASH) {
        this.#readEscape();
      } else if (byte < 0x20) {
        if (this.#readControl()) return;
      } else {
        const cut = length === 0 && byte >= 0xc2 && isCutCharacter(scan.bytes, at);
        if (length === 0 && !cut) this.#once('invalid-utf8', at, at + 1);
        scan.at = cut ? scan.bytes.length : at + (length || 1);
      }
    }
  }

  #isCloser(at: number): boolean {
    if (this.#quoting === STRAIGHT) return this.#scan.bytes[at] === QUOTE;
    const character = this.#scan.character(at);
    return character !== '' && this.#quoting.closers.includes(character);
  }

  /** Returns whether the string has ended. */
  #readQuote(length: number): boolean {
    const scan = this.#scan;
    const quote = scan.at;
    scan.at += length;
    if (quote >= this.#insideUntil) {
      if (ENDS_STRING.has(scan.byte)) return true;
      const next = scan.afterSpace(scan.at);
      if (ENDS_STRING.has(scan.bytes[next] ?? END)) return true;
      if (/^[ \t]*[\r\n]/.test(scan.text(scan.at, next)) || NEXT_TOKEN.test(scan.peek()))
        return true;
      const last = scan.trimmed(this.#contents, quote);
      const opensKey = scan.bytes[last - 1] === COMMA && /^[^"\n]*"\s*:/.test(scan.peek());
      if (opensKey) return this.#endUnclosed(last);
      this.#insideUntil = this.#laterCloser();
      if (this.#insideUntil === 0) return true;
    }
    if (scan.bytes[quote] === QUOTE) scan.edit(quote, quote, '\\');
    if (this.#quoting === STRAIGHT) this.#once('inner-quote', quote, scan.at);
    return false;
  }

  /** A quote further along the line that is a better end for the string, or 0. */
  #laterCloser(): number {
    const scan = this.#scan;
    const limit = scan.at + scan.peek().length;
    for (let at = scan.at; at < limit && scan.bytes[at] !== LINE_FEED; at++) {
      if (scan.bytes[at] === BACKSLASH) at++;
      else if (this.#closesAt(at)) return at;
    }
    return 0;
  }

  #closesAt(at: number): boolean {
    const scan = this.#scan;
    if (!this.#isCloser(at)) return false;
    return SURELY_AFTER.test(scan.peek(at + characterLength(scan.bytes, at), 32));
  }

  #readEscape(): void {
    const scan = this.#scan;
    const { at } = scan;
    const ahead = scan.peek(at, 6);
    const endsPath = this.#reported?.has('windows-path') && this.#closesAt(at + 1);
    if (endsPath) scan.at++;
    else if (ESCAPE.test(ahead) || this.#isCloser(at + 1)) scan.at += 2;
    else if (CUT_ESCAPE.test(ahead)) scan.at = scan.bytes.length;
    else this.#readBadEscape(ahead);
  }

  #readBadEscape(ahead: string): void {
    const scan = this.#scan;
    const at = scan.at++;
    if (this.#reported?.has('windows-path')) return;
    const isPath = !this.#reported?.has('bad-escape') && this.#looksLikePath(at);
    const digits = /^\\u[\da-fA-F]*/.exec(ahead)?.[0].length;
    const end = at + (digits ?? 1 + characterLength(scan.bytes, at + 1));
    this.#once(isPath ? 'windows-path' : 'bad-escape', at, end);
    if (!isPath) scan.edit(at, at + 1, ahead[1] === "'" ? '' : '\\\\');
  }

  #looksLikePath(backslash: number): boolean {
    return WINDOWS_PATH.test(this.#scan.text(this.#contents, backslash + 1));
  }

  /** In `C:\temp\x`, the `\t` is no tab either. */
  #escapePath(): void {
    const scan = this.#scan;
    for (let at = this.#contents; at < scan.at; at++) {
      if (scan.bytes[at] !== BACKSLASH) continue;
      const next = scan.bytes[at + 1];
      const startsShare = at === this.#contents && next === BACKSLASH;
      if (startsShare) scan.edit(at, at, '\\\\');
      if (next === BACKSLASH || (next === QUOTE && at + 2 < scan.at)) at++;
      else scan.edit(at, at, '\\');
    }
  }

  /** Returns whether the string has ended, as it has at a line break if no quote closes it later. */
  #readControl(): boolean {
    const scan = this.#scan;
    const { at, byte } = scan;
    const breaksLine = byte === LINE_FEED || byte === 0x0d;
    if (breaksLine && at >= this.#insideUntil) {
      let quote = at;
      while (quote < scan.bytes.length && !this.#isCloser(quote)) {
        quote += scan.bytes[quote] === BACKSLASH ? 2 : 1;
      }
      if (!this.#closesAt(quote)) return this.#endUnclosed(scan.trimmed(this.#contents, at));
      this.#insideUntil = quote;
    }
    this.#once('control-character', at, ++scan.at);
    scan.edit(at, at + 1, JSON.stringify(String.fromCharCode(byte)).slice(1, -1));
    return false;
  }

  #endUnclosed(end: number): true {
    const scan = this.#scan;
    if (scan.afterSpace(end) === scan.bytes.length) {
      this.#cutShort();
      return true;
    }
    scan.at = scan.bytes[end - 1] === COMMA ? end - 1 : end;
    scan.report('unclosed-string', this.#start, scan.at);
    scan.edit(scan.at, scan.at, this.#quoting.closers.charAt(0));
    return (this.unclosed = true);
  }

  #cutShort(): void {
    const scan = this.#scan;
    const end = scan.trimmed(this.#contents, scan.bytes.length);
    scan.report('truncated', end, end, this.#start);
    scan.at = scan.bytes.length;
    scan.cutShort = true;
  }

  #once(code: Code, start: number, end: number): void {
    if (!this.#reported?.has(code)) this.#scan.report(code, start, end);
    (this.#reported ??= new Set()).add(code);
  }
}

function afterPlainText(bytes: Uint8Array, at: number): number {
  for (; at < bytes.length; at++) {
    const byte = bytes[at]!;
    if (byte < 0x20 || byte > 0x7f || byte === QUOTE || byte === BACKSLASH) break;
  }
  return at;
}

function isCutCharacter(bytes: Uint8Array, at: number): boolean {
  return bytes.length - at < 4 && bytes.subarray(at + 1).every((byte) => byte >> 6 === 2);
}
