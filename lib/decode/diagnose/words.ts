import {
  COLON,
  COMMA,
  encodeUtf8,
  OPEN_PARENTHESIS,
  SLASH,
  isCloser,
  isOpener,
  isWhitespace,
  LINE_FEED,
  QUOTE,
} from '../../document/bytes';
import { groupEnd } from '../dialects/source-values';
import type { Code } from './codes';
import { readForeignValue, sourceEnd } from './foreign-values';
import { isInvisible, startsComment } from './gaps';
import type { Scan } from './scan';

const STRICT = /^(?:-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?|true|false|null)$/;
const KNOWN_WORDS: [RegExp, Code][] = [
  [/^[+-]?(?:NaN|Infinity|nan|inf)$/, 'non-finite-number'],
  [/^undefined$/, 'undefined-literal'],
  [/^(?:True|False|None)$/, 'python-literal'],
  [/^[+-]*(?:0[xob][\da-f_]*|[\d._]*(?:(?<=[\d.])(?:e[+-]?[\d.]*|[nlf]))?)$/i, 'bad-number'],
];
const LITERALS = ['true', 'false', 'null'];
const MEANINGS = new Map(
  Object.entries({ True: 'true', False: 'false', None: 'null', undefined: 'null' }),
);
/** Text that JSON allows in a string, a quote, and what follows a value. */
const STRAY_CLOSER =
  /^((?:[^"\\\p{Cc}\ufffd]|\\["\\/bfnrtu])*)(?=("[ \t]*(?:$|[\r\n,\]}])[^\n]{0,32}))/u;
/** A quote where a value starts opens one, even if the string starts with a comma or a bracket. */
const OPENS_STRING = /^[^"]*[:,[]\s*"[^"]*"/;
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

/** Reads a value that has no quotes or brackets. Returns false if it was cut, and is to be left out. */
export function readWord(scan: Scan, inContainer: boolean): boolean {
  const start = scan.at;
  const end = wordEnd(scan);
  const word = scan.text(start, end);
  if (inContainer && end === scan.bytes.length && couldGoOn(word)) return readLastWord(scan, word);
  // A number that was cut after its point or in its exponent has no known value.
  if (end === scan.bytes.length && !STRICT.test(word) && STRICT.test(`${word}0`))
    scan.giveUp(start);
  const goesOn = scan.bytes[end] === COLON && /^\d\d/.test(scan.peek(end + 1, 2));
  const isStrict = STRICT.test(word) && !goesOn;
  const isFollowedWell = isStrict && (!inContainer || endsMember(scan, end));
  if (!isStrict && readForeignValue(scan)) return true;
  if (!isFollowedWell && inContainer && readUnopenedString(scan)) return true;
  scan.at = end;
  if (isStrict) return true;

  const code = (!goesOn && codeOf(word)) || 'unquoted-text';
  scan.followsGuess = code === 'unquoted-text';
  if (code === 'unquoted-text') scan.at = phraseEnd(scan, start);
  scan.report(code, start, scan.at);
  const json = code === 'bad-number' ? respelled(word) : MEANINGS.get(scan.text(start, scan.at));
  if (json) scan.edit(start, scan.at, json);
  else scan.quote(start);
  return true;
}

function endsMember(scan: Scan, end: number): boolean {
  const next = scan.bytes[scan.afterSpace(end)];
  return next === undefined || next === COMMA || isCloser(next);
}

/** Only one literal starts with any given letter, but there is no telling how a number went on. */
function readLastWord(scan: Scan, word: string): boolean {
  const start = scan.at;
  scan.at = scan.bytes.length;
  const literal = LITERALS.find((it) => it.startsWith(word));
  if (literal && literal !== word) scan.edit(start, scan.at, literal);
  if (literal) return true;
  if (!scan.plan || !STRICT.test(word)) return false;
  scan.plan.lastNumber = word;
  return scan.plan.keepsLastNumber;
}

/** Reads a string that has only its closing quote, whatever commas and colons come before that. */
function readUnopenedString(scan: Scan): boolean {
  const start = scan.at;
  const end = strayCloserEnd(scan);
  if (end === undefined) return false;
  scan.at = end;
  scan.report('unquoted-text', start, end);
  scan.edit(start, start, '"');
  return true;
}

/** The offset after the next quote on this line, if that quote closes a value and opens nothing. */
function strayCloserEnd(scan: Scan): number | undefined {
  const [, text, rest] = STRAY_CLOSER.exec(scan.peek()) ?? [];
  if (text === undefined || OPENS_STRING.test(text.slice(-32) + rest)) return undefined;
  return scan.at + encodeUtf8(text).length + 1;
}

/** Reads a key that has no quotes, or only its closing one. */
export function readBareKey(scan: Scan): string {
  const start = scan.at;
  const isInString = scan.quotesKeys && (scan.followsGuess || strayCloserEnd(scan) !== undefined);
  scan.at = (scan.byte !== SLASH && sourceEnd(scan)) || wordEnd(scan);
  const moreWords = /^(?: +[\w$-]+)*"?(?= *:)/.exec(scan.peek(scan.at, 32));
  scan.at += moreWords?.[0].length ?? 0;
  scan.report('unquoted-key', start, scan.at);
  const spelled = scan.text(start, scan.at);
  const key = spelled.replace(/["']$/, '');
  scan.quotesKeys = key !== spelled;
  if (isInString && !scan.quotesKeys) scan.giveUp(start);
  scan.respell(start, JSON.stringify(key));
  return key;
}

function codeOf(word: string): Code | undefined {
  return KNOWN_WORDS.find(([pattern]) => pattern.test(word))?.[1];
}

/** The text may have been cut off in the middle of this word. */
function couldGoOn(word: string): boolean {
  return STRICT.test(word) || STRICT.test(`${word}0`) || LITERALS.some((it) => it.startsWith(word));
}

/** Unquoted text runs to the next comma or line break, or to a bracket that it did not open. */
function phraseEnd(scan: Scan, start: number): number {
  const { bytes } = scan;
  let depth = 0;
  let at = start;
  for (; at < bytes.length; at++) {
    const byte = bytes[at];
    const group =
      byte === OPEN_PARENTHESIS && scan.lookFar(at, (limit) => groupEnd(bytes, at, limit));
    if (group) at = group - 1;
    if (group || at < scan.at) continue;
    if (isOpener(byte)) depth++;
    if (byte === LINE_FEED || (byte === COMMA && depth === 0)) break;
    if (isCloser(byte) && depth-- === 0) break;
    if (isWhitespace(bytes[at - 1]) && (byte === QUOTE || startsComment(scan, at))) break;
  }
  return scan.trimmed(scan.at, at);
}

/** Every digit stays. What has no plain decimal spelling, such as `007`, is left to become a string. */
function respelled(word: string): string | undefined {
  const [match, sign, whole, fraction, exponent = ''] = LOOSE_DECIMAL.exec(word) ?? [];
  if (!match) return undefined;
  return `${sign}${whole || '0'}${fraction === undefined ? '' : `.${fraction || '0'}`}${exponent}`;
}
