import { APOSTROPHE, BACKSLASH, decodeUtf8, LINE_FEED, QUOTE } from '../../document/bytes';
import { isUtf8Text } from '../binary/utf8';
import { matchAt } from './ascii';

export interface PythonString {
  /** The place after its closing quote. */
  end: number;
  /** Absent where only Python could tell: `f'{a}'`, `'\N{DASH}'`, or bytes that are not UTF-8. */
  text: string | undefined;
}

const OPENING = /^(?:[bf]r?|r[bf]?|ur?)?(?:'''|"""|'|")/i;
const TEXT_ESCAPE = /\\(\r\n|[0-7]{1,3}|x[\da-fA-F]{2}|u[\da-fA-F]{4}|U[\da-fA-F]{8}|[^])/g;
const BYTES_ESCAPE = /\\(\r\n|[0-7]{1,3}|x[\da-fA-F]{2}|[^])/g;
const SHORT_ESCAPES = new Map([
  ...Object.entries({ a: '\x07', b: '\b', f: '\f', n: '\n', r: '\r', t: '\t', v: '\v' }),
  ...Object.entries({ '\\': '\\', "'": "'", '"': '"', '\n': '', '\r\n': '' }),
]);

/** Reads one string literal with its prefix. Returns undefined if Python would refuse it. */
export function pythonStringAt(
  bytes: Uint8Array,
  start: number,
  end: number,
): PythonString | undefined {
  const opening = matchAt(OPENING, bytes, start, end, 5)?.toLowerCase();
  if (opening === undefined) return undefined;
  const quotes = /'''|"""/.test(opening) ? 3 : 1;
  const from = start + opening.length;
  const to = contentEnd(bytes, from, end, opening.endsWith('"') ? QUOTE : APOSTROPHE, quotes);
  if (to === undefined) return undefined;

  const content = decodeUtf8(bytes, from, to).replaceAll('\r\n', '\n');
  const after = to + quotes;
  if (opening.includes('f') && /[{}]/.test(content)) return { end: after, text: undefined };
  if (opening.includes('r') || !content.includes('\\')) return { end: after, text: content };
  const isBytes = opening.includes('b');
  const unescaped = unescape(content, isBytes ? BYTES_ESCAPE : TEXT_ESCAPE);
  if (unescaped.isMalformed) return undefined;
  if (isBytes) return { end: after, text: textOfBytes(unescaped.text) };
  return { end: after, text: unescaped.namesCharacter ? undefined : unescaped.text };
}

function contentEnd(
  bytes: Uint8Array,
  from: number,
  end: number,
  quote: number,
  quotes: number,
): number | undefined {
  for (let at = from; at + quotes <= end; at++) {
    const byte = bytes[at];
    if (byte === BACKSLASH) at += bytes[at + 2] === LINE_FEED && bytes[at + 1] === 0x0d ? 2 : 1;
    else if (quotes === 1 && byte === LINE_FEED) return undefined;
    else if (
      byte === quote &&
      (quotes === 1 || (bytes[at + 1] === quote && bytes[at + 2] === quote))
    )
      return at;
  }
  return undefined;
}

function unescape(
  content: string,
  pattern: RegExp,
): { text: string; isMalformed: boolean; namesCharacter: boolean } {
  const needDigits = pattern === BYTES_ESCAPE ? ['x'] : ['x', 'u', 'U'];
  let isMalformed = false;
  let namesCharacter = false;
  const text = content.replace(pattern, (source, escape: string) => {
    const point = codePointOf(escape);
    isMalformed ||= needDigits.includes(escape) || point > 0x10ffff;
    namesCharacter ||= escape === 'N';
    if (point <= 0x10ffff) return String.fromCodePoint(point);
    // An escape that Python does not know keeps its backslash.
    return SHORT_ESCAPES.get(escape) ?? source;
  });
  return { text, isMalformed, namesCharacter };
}

/** NaN unless the escape is a number. */
function codePointOf(escape: string): number {
  return /^[xuU]/.test(escape) ? parseInt(escape.slice(1), 16) : parseInt(escape, 8);
}

/** Each character of the literal stands for one byte. */
function textOfBytes(characters: string): string | undefined {
  if (/[^\0-\xff]/.test(characters)) return undefined;
  const bytes = Uint8Array.from(characters, (character) => character.charCodeAt(0));
  return isUtf8Text(bytes) ? decodeUtf8(bytes) : undefined;
}
