import {
  APOSTROPHE,
  CLOSE_BRACE,
  CLOSE_BRACKET,
  CLOSE_PARENTHESIS,
  COLON,
  decodeUtf8,
  LINE_FEED,
  OPEN_BRACE,
  OPEN_PARENTHESIS,
  POINT,
  QUOTE,
} from '../../document/bytes';
import { decimalOf } from '../spell-number';
import { matchAt } from './ascii';
import { Cursor, type Container } from './cursor';
import { pythonStringAt } from './python-string';
import type { Departure } from './rewrite';
import { skipSpace } from './scan-space';
import { scanString } from './scan-string';
import { callEnd, groupEnd, reprEnd } from './source-values';

/** A value that holds no others. Without a departure, it is strict JSON as it stands. */
interface Scalar {
  end: number;
  json: string;
  departure?: Departure;
}

const TUPLE: Container = { closer: CLOSE_PARENTHESIS };
const SET: Container = { closer: CLOSE_BRACE };
const CALLED_SETS = new Map<string, Container>([
  ['(', TUPLE],
  ['{', { closer: CLOSE_BRACE, isArgument: true }],
  ['[', { closer: CLOSE_BRACKET, isArgument: true }],
]);
const CALLED_SET = /^(?:frozen)?set\((?:[{[]|(?=\)))/;
const WORD = /^(?:True|False|None|true|false|null|nan|NaN|-?inf|-?Infinity)\b/;
const WORDS: Record<string, string> = { True: 'true', False: 'false', None: 'null' };
const COMPLEX = /^(?:[-+]?[\d.]+(?:e[-+]?\d+)?){1,2}j\b|^\.\.\.|^Ellipsis\b/;
const ELIDED = /^(?:\[\.{3}\]|\{\.{3}\})/;
/** In bytes. Looking no further for the colon after a tuple keeps the scan linear. */
const MAX_TUPLE_KEY = 1024;

/** Whether `[...]` or `{...}` is here, as Python prints a collection that holds itself. */
export function isElided({ bytes, at, end }: Cursor, start = at): boolean {
  return bytes[start + 1] === POINT && matchAt(ELIDED, bytes, start, end, 5) !== undefined;
}

/** Takes the start of a tuple or a set, which become arrays. */
export function takePythonOpener(cursor: Cursor): Container | undefined {
  const { bytes, at: start, end } = cursor;
  const first = cursor.peek();
  const call = isLetter(first) ? matchAt(CALLED_SET, bytes, start, end, 12) : undefined;
  const isTuple = first === OPEN_PARENTHESIS && !enclosedAt(cursor, start);
  const isSet = first === OPEN_BRACE && startsSet(cursor);
  if (!call && !isTuple && !isSet) return undefined;
  cursor.at += call?.length ?? 1;
  cursor.respell(isTuple ? 'tuple' : 'set', start, '[');
  if (call) return CALLED_SETS.get(call.at(-1)!);
  return isTuple ? TUPLE : SET;
}

export function takePythonCloser(cursor: Cursor, { closer, isArgument }: Container): boolean {
  const start = cursor.at;
  if (!cursor.take(closer) || (isArgument && !cursor.take(CLOSE_PARENTHESIS))) return false;
  cursor.rewrite?.replace(start, cursor.at, ']');
  return true;
}

/** `inf` and `nan` become objects, so they need room for one more level. */
export function scanPythonScalar(cursor: Cursor, hasRoom: boolean): boolean {
  const scalar = scalarAt(cursor, cursor.at) ?? enclosedAt(cursor, cursor.at);
  return scalar !== undefined && (hasRoom || !scalar.json.startsWith('{')) && take(cursor, scalar);
}

/** A key that is not a string becomes one, of its source. */
export function scanPythonKey(cursor: Cursor): boolean {
  const key = keyAt(cursor, cursor.at);
  return key !== undefined && take(cursor, key);
}

function take(cursor: Cursor, { end, json, departure }: Scalar): boolean {
  const start = cursor.at;
  cursor.at = end;
  return departure === undefined || cursor.respell(departure, start, json);
}

/** A brace opens a set if no colon follows the first item. */
function startsSet(cursor: Cursor): boolean {
  const start = afterSpace(cursor, cursor.at + 1);
  const first = keyAt(cursor, start);
  if (!first) return cursor.bytes[start] === OPEN_PARENTHESIS;
  return cursor.bytes[afterSpace(cursor, first.end)] !== COLON;
}

function keyAt(cursor: Cursor, start: number): Scalar | undefined {
  const { bytes } = cursor;
  const scalar = scalarAt(cursor, start);
  if (scalar?.json.startsWith('"')) return scalar;
  const isTuple = bytes[start] === OPEN_PARENTHESIS;
  const limit = Math.min(cursor.end, start + MAX_TUPLE_KEY);
  const end = isTuple ? groupEnd(bytes, start, limit) : scalar?.end;
  return asSource(bytes, start, end, 'python-key');
}

/** Without a comma, parentheses make no tuple: `(1+2j)`, or a long string as `pprint` wraps it. */
function enclosedAt(cursor: Cursor, start: number): Scalar | undefined {
  if (cursor.bytes[start] !== OPEN_PARENTHESIS) return undefined;
  const inner = scalarAt(cursor, afterSpace(cursor, start + 1));
  if (!inner) return undefined;
  const closer = afterSpace(cursor, inner.end);
  if (closer >= cursor.end || cursor.bytes[closer] !== CLOSE_PARENTHESIS) return undefined;
  if (inner.departure === 'source-value') {
    return asSource(cursor.bytes, start, closer + 1, 'source-value');
  }
  return { departure: 'python-string', ...inner, end: closer + 1 };
}

function scalarAt(cursor: Cursor, start: number): Scalar | undefined {
  const { bytes, end } = cursor;
  const first = bytes[start] ?? 0;
  if (first === QUOTE || first === APOSTROPHE) return stringsAt(cursor, start);
  if (isElided(cursor, start)) return asSource(bytes, start, start + 5, 'source-value');
  const word = wordAt(bytes, start, end);
  if (word) return word;
  if (isLetter(first)) {
    const call = asSource(bytes, start, callEnd(bytes, start, end), 'call');
    if (call) return call;
  }
  return (
    numberAt(bytes, start, end) ??
    stringsAt(cursor, start) ??
    asSource(bytes, start, reprEnd(bytes, start, end), 'repr')
  );
}

function wordAt(bytes: Uint8Array, start: number, limit: number): Scalar | undefined {
  const word = matchAt(WORD, bytes, start, limit, 10);
  if (word === undefined) return undefined;
  const end = start + word.length;
  if (WORDS[word]) return { end, json: WORDS[word], departure: 'python-word' };
  if (/^(?:true|false|null)$/.test(word)) return { end, json: word };
  const name = /nan/i.test(word) ? 'NaN' : word.replace(/inf$/, 'Infinity');
  return { end, json: `{"$float":"${name}"}`, departure: 'non-finite' };
}

function numberAt(bytes: Uint8Array, start: number, limit: number): Scalar | undefined {
  let end = start;
  while (end < limit && /[\w.+-]/.test(String.fromCharCode(bytes[end]!))) end++;
  const source = decodeUtf8(bytes, start, end);
  if (source.length < 64 && COMPLEX.exec(source)?.[0] === source) {
    return asSource(bytes, start, end, 'source-value');
  }
  // Python refuses `007`, which Python 2 read as octal. Python 2 ends a long integer with `L`.
  if (/^[-+]?0[\d_]+L?$/.test(source)) return undefined;
  const json = decimalOf(source.replace(/(?<=[\da-f])_(?=[\da-f])|(?<=\d)L$/gi, ''));
  if (json === undefined) return undefined;
  return json === source ? { end, json } : { end, json, departure: 'python-number' };
}

/** Python joins strings that follow each other. On one line, that is more likely a lost comma. */
function stringsAt(cursor: Cursor, start: number): Scalar | undefined {
  const { bytes } = cursor;
  const first = pythonStringAt(bytes, start, cursor.end);
  if (!first) return undefined;
  let { end, text } = first;
  for (;;) {
    const next = afterSpace(cursor, end);
    const more =
      bytes.subarray(end, next).includes(LINE_FEED) && pythonStringAt(bytes, next, cursor.end);
    if (!more) break;
    text = text === undefined || more.text === undefined ? undefined : text + more.text;
    end = more.end;
  }
  if (text === undefined) return asSource(bytes, start, end, 'source-value');
  const json = JSON.stringify(text);
  if (end > first.end) return { end, json, departure: 'joined-strings' };
  if (bytes[start] === APOSTROPHE) return { end, json, departure: 'single-quotes' };
  const strict = new Cursor(bytes, { start, end });
  if (scanString(strict) && strict.at === end) return { end, json };
  return { end, json, departure: bytes[start] === QUOTE ? 'escape' : 'python-string' };
}

function asSource(
  bytes: Uint8Array,
  start: number,
  end: number | undefined,
  departure: Departure,
): Scalar | undefined {
  if (end === undefined) return undefined;
  return { end, json: JSON.stringify(decodeUtf8(bytes, start, end)), departure };
}

/** The place of the next token. The cursor stays where it is. */
function afterSpace(cursor: Cursor, start: number): number {
  const { at } = cursor;
  cursor.at = start;
  skipSpace(cursor, true);
  const next = cursor.at;
  cursor.at = at;
  return next;
}

function isLetter(byte: number): boolean {
  return byte === 0x5f || ((byte | 0x20) >= 0x61 && (byte | 0x20) <= 0x7a);
}
