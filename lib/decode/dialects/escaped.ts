import { BACKSLASH, QUOTE } from '../../document/bytes';
import { isUtf8Text } from '../binary/utf8';
import { DecodeError } from '../finding';
import type { Converter } from '../format';
import { matchAt, trimmed } from './ascii';
import { framesOf } from './framer';
import { isStrictValue } from './scan';

/** Each level doubles the backslashes before a quote, so no real text comes near this many. */
const MAX_LEVELS = 32;
const SHORT_ESCAPES = new Map(
  Object.entries({
    b: '\b',
    f: '\f',
    n: '\n',
    r: '\r',
    t: '\t',
    '"': '"',
    "'": "'",
    '/': '/',
    '\\': '\\',
  }).map(([letter, character]) => [letter.charCodeAt(0), character.charCodeAt(0)]),
);
/** One byte. `\u00e9` is not among these: it stays as it is, and means the same in the JSON. */
const BYTE_ESCAPE = /^\\(?:x[\da-f]{2}|u00[0-7][\da-f])/i;
/** An even number of backslashes before the first quote. */
const DOUBLED = /^[^"]*?(?<!\\)(?:\\\\)+"/;

/** The inside of a string that held JSON, as a log or a trace shows it: `{\"id\":7}`. */
export const escaped: Converter = {
  convert(bytes) {
    const range = trimmed(bytes);
    const unescaped = unescapeJson(bytes.subarray(range.start, range.end));
    if (!unescaped) throw new DecodeError('escaped-absent', range.start);
    const values = { levels: unescaped.levels };
    return {
      json: [unescaped.json],
      findings: [{ code: 'escaped-levels', severity: 'note', ...range, values }],
    };
  },
};

/** Takes off one level of escapes after another, until the text is JSON or JSON Lines. */
export function unescapeJson(source: Uint8Array): { json: Uint8Array; levels: number } | undefined {
  let text: Uint8Array | undefined = source;
  for (let levels = 1; levels <= MAX_LEVELS; levels++) {
    const outer: Uint8Array = withoutQuotes(text);
    text = unescapeOnce(outer, false);
    if (!text || text.length === outer.length) return undefined;
    if (text[0] === QUOTE) continue;
    if (isJson(text)) return { json: text, levels };
    // Some programs escape only the quotes, so that `\n` is the JSON's own escape.
    const json = unescapeOnce(outer, true);
    if (json && isJson(json)) return { json, levels };
  }
  return undefined;
}

function withoutQuotes(text: Uint8Array): Uint8Array {
  return text[0] === QUOTE && text.at(-1) === QUOTE ? text.subarray(1, -1) : text;
}

/**
 * Returns undefined if a quote has no backslash, as the text was then never inside a string. The
 * exception is a string in single quotes, which doubles the backslashes and leaves the quotes.
 */
export function unescapeOnce(text: Uint8Array, onlyQuotes: boolean): Uint8Array | undefined {
  const result = new Uint8Array(text.length);
  const hadSingleQuotes = !onlyQuotes && matchAt(DOUBLED, text, 0, text.length, 1024) !== undefined;
  let length = 0;
  for (let at = 0; at < text.length;) {
    if (text[at] === QUOTE && !hadSingleQuotes) return undefined;
    const isEscape = text[at] === BACKSLASH && (!onlyQuotes || text[at + 1] === QUOTE);
    const [byte, size] = isEscape ? escapeAt(text, at) : [text[at]!, 1];
    result[length++] = byte;
    at += size;
  }
  return result.subarray(0, length);
}

function escapeAt(text: Uint8Array, at: number): [byte: number, size: number] {
  const short = SHORT_ESCAPES.get(text[at + 1]!);
  if (short !== undefined) return [short, 2];
  const long = matchAt(BYTE_ESCAPE, text, at, text.length, 6);
  return long === undefined ? [BACKSLASH, 1] : [parseInt(long.slice(2), 16), long.length];
}

function isJson(text: Uint8Array): boolean {
  const whole = trimmed(text);
  if (whole.start === whole.end || !isUtf8Text(text)) return false;
  if (isStrictValue(text, whole)) return true;
  for (const frame of framesOf(text, 'json-lines')) {
    const line = trimmed(text, frame.start, frame.end);
    if (line.start < line.end && !isStrictValue(text, line)) return false;
  }
  return true;
}
