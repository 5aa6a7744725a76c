import {
  COLON,
  COMMA,
  isCloser,
  isOpener,
  isWhitespace,
  LINE_FEED,
  QUOTE,
} from '../../document/bytes';
import type { Code } from './codes';
import { isInvisible, startsComment } from './gaps';
import type { Scan } from './scan';

const STRICT = /^(?:-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?|true|false|null)$/;
const KNOWN_WORDS: [RegExp, Code][] = [
  [/^[+-]?(?:NaN|Infinity|nan|inf)$/, 'non-finite-number'],
  [/^undefined$/, 'undefined-literal'],
  [/^(?:True|False|None)$/, 'python-literal'],
  [/^[+-]*(?:0[xob][\da-f_]*|[\d._]*(?:(?<=[\d.])(?:e[+-]?[\d.]*|[nlf]))?)$/i, 'bad-number'],
];
const LOOSE_DECIMAL = /^\+?(-?)(0|[1-9]\d*|(?=\.\d))(?:\.(\d*))?([eE][+-]?\d+)?$/;
const ENDS_WORD = new Set([...' \t\r\n,:;=[]{}"'].map((it) => it.charCodeAt(0)));

/** Where the word that starts here ends. It takes at least one byte. */
export function wordEnd(scan: Scan): number {
  let at = scan.at + 1;
  while (at < scan.bytes.length && !ENDS_WORD.has(scan.bytes[at]!)) {
    if (startsComment(scan, at) || isInvisible(scan, at)) break;
    at++;
  }
  return at;
}

/** Whether a word is a value in JSON or in a language near it. */
export function isValueWord(word: string): boolean {
  return STRICT.test(word) || codeOf(word) !== undefined;
}

/** Reads a value that has no quotes or brackets. */
export function readWord(scan: Scan, inContainer: boolean): void {
  const start = scan.at;
  scan.at = wordEnd(scan);
  const word = scan.text(start, scan.at);
  const goesOn = scan.byte === COLON && /^\d\d/.test(scan.peek(scan.at + 1, 2));
  if (STRICT.test(word) && !goesOn) return;
  if (inContainer && scan.at === scan.bytes.length && couldGoOn(word)) return;

  const code = (!goesOn && codeOf(word)) || 'unquoted-text';
  if (code === 'unquoted-text') scan.at = scan.trimmed(scan.at, phraseEnd(scan));
  scan.report(code, start, scan.at);
  if (code === 'bad-number') scan.edit(start, scan.at, respelled(word));
  if (code === 'non-finite-number') scan.edit(start, scan.at, `"${word}"`);
}

/** Reads a key that has no quotes, or only its closing one. */
export function readBareKey(scan: Scan): string {
  const start = scan.at;
  scan.at = wordEnd(scan);
  const moreWords = /^(?: +[\w$-]+)*"?(?= *:)/.exec(scan.peek(scan.at, 32));
  scan.at += moreWords?.[0].length ?? 0;
  scan.report('unquoted-key', start, scan.at);
  return scan.text(start, scan.at);
}

function codeOf(word: string): Code | undefined {
  return KNOWN_WORDS.find(([pattern]) => pattern.test(word))?.[1];
}

/** The text may have been cut off in the middle of this word. */
function couldGoOn(word: string): boolean {
  return STRICT.test(`${word}0`) || ['true', 'false', 'null'].some((it) => it.startsWith(word));
}

/** Unquoted text runs to the next comma or line break, or to a bracket that it did not open. */
function phraseEnd(scan: Scan): number {
  let depth = 0;
  let { at } = scan;
  for (; at < scan.bytes.length; at++) {
    const byte = scan.bytes[at];
    if (isOpener(byte)) depth++;
    if (byte === LINE_FEED || (byte === COMMA && depth === 0)) break;
    if (isCloser(byte) && depth-- === 0) break;
    if (isWhitespace(scan.bytes[at - 1]) && (byte === QUOTE || startsComment(scan, at))) break;
  }
  return at;
}

/** Every digit stays. What has no plain decimal spelling, such as `007`, becomes a string. */
function respelled(word: string): string {
  const [match, sign, whole, fraction, exponent = ''] = LOOSE_DECIMAL.exec(word) ?? [];
  if (!match) return `"${word}"`;
  return `${sign}${whole || '0'}${fraction === undefined ? '' : `.${fraction || '0'}`}${exponent}`;
}
