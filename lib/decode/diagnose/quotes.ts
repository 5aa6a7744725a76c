import { BACKSLASH, COLON, isOpener, LINE_FEED, QUOTE } from '../../document/bytes';
import { groupEnd } from '../dialects/source-values';
import type { Code } from './codes';
import { characterLength, END, type Scan } from './scan';

// The kinds of quotes, and the guesses at which quote ends a string.

export interface Quoting {
  closers: string;
  code?: Code;
}

export type Role = 'key' | 'value';

const CURLY_DOUBLE: Quoting = { closers: '“”"', code: 'curly-quotes' };
const CURLY_SINGLE: Quoting = { closers: "‘’'", code: 'curly-quotes' };
export const STRAIGHT: Quoting = { closers: '"' };
const QUOTINGS = new Map<string, Quoting>([
  ["'", { closers: "'", code: 'single-quotes' }],
  ['`', { closers: '`', code: 'backticks' }],
  ['“', CURLY_DOUBLE],
  ['”', CURLY_DOUBLE],
  ['„', CURLY_DOUBLE],
  ['‘', CURLY_SINGLE],
  ['’', CURLY_SINGLE],
]);

const ENDS_STRING = new Set([...',:]}\n\r'].map((it) => it.charCodeAt(0)).concat(END));
/** What follows a closing quote, and seldom a quote inside a sentence. */
const SURELY_AFTER = /^[ \t]*(?:$|[\r\n\]}]|[,:]\s*(?:$|["'“‘[\]{}\d/-]|true|false|null))/;
const BARE_KEY_AFTER = /^[ \t]*,\s*\w+:/;
/** The next token, with only a comma or a colon missing before it. */
const NEXT_TOKEN =
  /^\s*(?:[[{;=]|\/[/*]|# |["'“][^\s,\]}]|(?:-?[\d.]+|true|false|null)\s*(?:$|[,\]}])|\w+\s*:\s)/;

export function quotingAt(scan: Scan): Quoting | undefined {
  return scan.byte === QUOTE ? STRAIGHT : QUOTINGS.get(scan.character());
}

export function isClosingQuote(scan: Scan, quoting: Quoting, at: number): boolean {
  if (quoting === STRAIGHT) return scan.bytes[at] === QUOTE;
  const character = scan.character(at);
  return character !== '' && quoting.closers.includes(character);
}

/** Whether there is a closing quote at an offset, and what follows leaves little doubt of it. */
export function closesAt(scan: Scan, quoting: Quoting, at: number): boolean {
  if (!isClosingQuote(scan, quoting, at)) return false;
  const after = scan.peek(at + characterLength(scan.bytes, at), 32);
  return SURELY_AFTER.test(after) || (!scan.quotesKeys && BARE_KEY_AFTER.test(after));
}

/** Whether what follows the quote that was just read is what follows a string. */
export function isPlainEnd(scan: Scan, role: Role): boolean {
  if (ENDS_STRING.has(scan.byte)) return true;
  const next = scan.afterSpace(scan.at);
  if (ENDS_STRING.has(scan.bytes[next] ?? END) || (role === 'key' && next > scan.at)) return true;
  return /^[ \t]*[\r\n]/.test(scan.text(scan.at, next)) || NEXT_TOKEN.test(scan.peek());
}

/** Where JSON ends that was put into a string unescaped, if it starts between `from` and the quote. */
export function embeddedEnd(scan: Scan, from: number, quote: number): number | undefined {
  const { bytes } = scan;
  let opener = from;
  while (opener < quote && !isOpener(bytes[opener])) opener++;
  if (opener === quote) return undefined;
  const end = scan.lookFar(opener, (limit) => groupEnd(bytes, opener, limit));
  if (end !== undefined) return end > quote && bytes.includes(bytes[quote]!, end) ? end : undefined;
  if (isOpener(bytes[quote - 1])) scan.giveUp(quote);
  return undefined;
}

/** A quote further along the line that is a better end for the string, or 0. */
export function laterCloser(scan: Scan, quoting: Quoting, role: Role): number {
  const { bytes } = scan;
  const limit = scan.at + scan.peek().length;
  let { at } = scan;
  for (; at < limit && bytes[at] !== LINE_FEED; at++) {
    if (bytes[at] === BACKSLASH) at++;
    else if (closesAt(scan, quoting, at) && (role === 'key' || bytes[at + 1] !== COLON)) return at;
  }
  // The text may have been cut before the string's end.
  return at >= bytes.length && scan.endsOpen ? at : 0;
}
