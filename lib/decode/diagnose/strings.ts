import { APOSTROPHE, BACKSLASH, COMMA, isCloser, LINE_FEED, QUOTE } from '../../document/bytes';
import { pythonStringAt } from '../dialects/python-string';
import type { Code } from './codes';
import { closesAt, embeddedEnd, isClosingQuote, isPlainEnd, laterCloser, STRAIGHT } from './quotes';
import type { Quoting, Role } from './quotes';
import { characterLength, END, type Scan } from './scan';

const ESCAPE = /^\\(?:["\\/bfnrt]|u[\da-fA-F]{4})/;
const CUT_ESCAPE = /^\\(?:u[\da-fA-F]{0,3})?$/;
/** The first half of a surrogate pair, whose second half was cut off. */
const HALF_PAIR = /^\\ud[89ab][\da-f]{2}$/i;
const WINDOWS_PATH = /(?:^|\W)[A-Za-z]:\\|^(?:\\\\\w|\.\.?\\)/;

/** Reads one string, in any quotes. Each kind of problem is reported once for it. */
export class StringScan {
  /** It has no closing quote, so what follows it is a guess. */
  unclosed = false;
  readonly #scan: Scan;
  readonly #quoting: Quoting;
  readonly #role: Role;
  readonly #start: number;
  readonly #contents: number;
  #reported: Set<Code> | undefined;
  /** Quotes and line breaks before this offset are known to be inside the string. */
  #insideUntil = 0;
  /** Where the end of the text cuts a character or an escape. */
  #cutAt: number | undefined;
  #lastEscape: number | undefined;

  constructor(scan: Scan, quoting: Quoting, role: Role) {
    this.#scan = scan;
    this.#role = role;
    this.#quoting = quoting;
    this.#start = scan.at;
    this.#contents = scan.at + characterLength(scan.bytes, scan.at);
  }

  read(): void {
    const scan = this.#scan;
    scan.at = this.#contents;
    scan.followsGuess = false;
    this.#readContents();
    if (this.#reported?.has('windows-path')) this.#escapePath();
    else if (this.#reported?.has('bad-escape')) this.#readAsPython();
    if (!this.#quoting.code) return;
    scan.report(this.#quoting.code, this.#start, scan.at);
    scan.edit(this.#start, this.#contents, '"');
  }

  /** In single quotes, `\xa0` and the like are the escapes of Python and JavaScript. */
  #readAsPython(): void {
    const scan = this.#scan;
    if (scan.bytes[this.#start] !== APOSTROPHE) return;
    const { end, text } = pythonStringAt(scan.bytes, this.#start, scan.at) ?? {};
    if (end === scan.at && text !== undefined) scan.respell(this.#start, JSON.stringify(text));
  }

  #readContents(): void {
    const scan = this.#scan;
    for (;;) {
      if (this.#quoting === STRAIGHT) scan.at = afterPlainText(scan.bytes, scan.at);
      const { byte, at } = scan;
      if (byte === END) return this.#cutShort();
      const length = characterLength(scan.bytes, at);
      if (isClosingQuote(scan, this.#quoting, at)) {
        if (this.#readQuote(length)) return;
      } else if (byte === QUOTE) {
        scan.edit(at, scan.at++, '\\');
      } else if (byte === BACKSLASH) {
        this.#readEscape();
      } else if (byte < 0x20) {
        if (this.#readControl()) return;
      } else {
        const cut = length === 0 && byte >= 0xc2 && isCutCharacter(scan.bytes, at);
        if (cut) this.#cutAt = at;
        if (length === 0 && !cut) this.#once('invalid-utf8', at, at + 1);
        if (length === 0 && !cut) scan.giveUp(at);
        scan.at = cut ? scan.bytes.length : at + (length || 1);
      }
    }
  }

  /** Returns whether the string has ended. */
  #readQuote(length: number): boolean {
    const scan = this.#scan;
    const quote = scan.at;
    scan.at += length;
    if (quote >= this.#insideUntil) {
      if (isPlainEnd(scan, this.#role)) return this.#close(quote);
      if (this.#endKeyAtColon()) return true;
      const last = scan.trimmed(this.#contents, quote);
      const opensKey = scan.bytes[last - 1] === COMMA && /^[^"\n]*["']\s*:/.test(scan.peek());
      const embedded = embeddedEnd(scan, Math.max(this.#contents, this.#insideUntil), quote);
      if (opensKey && !embedded) return this.#endUnclosed(last);
      scan.followsGuess = true;
      this.#insideUntil = embedded ?? laterCloser(scan, this.#quoting, this.#role);
      if (this.#insideUntil === 0) return this.#close(quote);
    }
    if (scan.bytes[quote] === QUOTE) scan.edit(quote, quote, '\\');
    if (this.#quoting === STRAIGHT) this.#once('inner-quote', quote, scan.at);
    return false;
  }

  #close(quote: number): true {
    if (this.#scan.bytes[quote] !== QUOTE) this.#scan.edit(quote, this.#scan.at, '"');
    return true;
  }

  #readEscape(): void {
    const scan = this.#scan;
    const { at } = scan;
    const ahead = scan.peek(at, 6);
    const endsPath = this.#reported?.has('windows-path') && closesAt(scan, this.#quoting, at + 1);
    if (endsPath) scan.at++;
    else if (ESCAPE.test(ahead)) this.#skipEscape();
    else if (isClosingQuote(scan, this.#quoting, at + 1)) this.#readEscapedCloser();
    else if (CUT_ESCAPE.test(ahead)) [this.#cutAt, scan.at] = [at, scan.bytes.length];
    else this.#readBadEscape(ahead);
  }

  #skipEscape(): void {
    this.#lastEscape = this.#scan.at;
    this.#scan.at += 2;
  }

  /** Between double quotes, it needs no backslash. */
  #readEscapedCloser(): void {
    const scan = this.#scan;
    scan.edit(scan.at, ++scan.at, '');
    scan.at += characterLength(scan.bytes, scan.at);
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
      while (quote < scan.bytes.length && !isClosingQuote(scan, this.#quoting, quote)) {
        quote += scan.bytes[quote] === BACKSLASH ? 2 : 1;
      }
      const isCut = quote >= scan.bytes.length && scan.endsOpen && scan.quotesKeys;
      const end = scan.trimmed(at, Math.min(quote, scan.bytes.length));
      if (isCut && end > at) this.#insideUntil = end;
      else if (closesAt(scan, this.#quoting, quote)) this.#insideUntil = quote;
      else return this.#endUnclosed(scan.trimmed(this.#contents, at));
    }
    this.#once('control-character', at, ++scan.at);
    scan.edit(at, at + 1, JSON.stringify(String.fromCharCode(byte)).slice(1, -1));
    return false;
  }

  #endUnclosed(end: number): true {
    const scan = this.#scan;
    if (this.#endKeyAtColon()) return true;
    const isLastLine = scan.afterSpace(end) === scan.bytes.length;
    if (isLastLine && scan.endsOpen) {
      this.#cutShort();
      return true;
    }
    // The line is whole, so the brackets at its end are the document's.
    while (isLastLine && isCloser(scan.bytes[end - 1])) end = scan.trimmed(this.#contents, end - 1);
    scan.at = scan.bytes[end - 1] === COMMA ? end - 1 : end;
    scan.report('unclosed-string', this.#start, scan.at);
    scan.edit(scan.at, scan.at, '"');
    scan.followsGuess = true;
    return (this.unclosed = true);
  }

  /** In `{"a: 1, "b": 2}`, the key lacks its closing quote. Returns whether that is so here. */
  #endKeyAtColon(): boolean {
    const scan = this.#scan;
    if (this.#role !== 'key' || this.#reported) return false;
    const name = /^[\w$@.-]+(?: [\w$@.-]+)*(?=:)/.exec(scan.text(this.#contents, scan.at))?.[0];
    if (!name) return false;
    scan.at = this.#contents + name.length;
    scan.report('unclosed-string', this.#start, scan.at);
    scan.edit(scan.at, scan.at, '"');
    return true;
  }

  #cutShort(): void {
    const scan = this.#scan;
    const end = scan.trimmed(this.#contents, scan.bytes.length);
    scan.report('truncated', end, end, this.#start);
    if (this.#role === 'value') scan.edit(this.#keptEnd(), scan.bytes.length, '"');
    scan.at = scan.bytes.length;
    scan.cutShort = true;
  }

  /** Where a string that was cut off ends, without half a character or the text's last line break. */
  #keptEnd(): number {
    const scan = this.#scan;
    const end = this.#cutAt ?? scan.at;
    const escape = this.#lastEscape;
    return escape === end - 6 && HALF_PAIR.test(scan.text(escape, end)) ? escape : end;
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
