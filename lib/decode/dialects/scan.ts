import {
  APOSTROPHE,
  CLOSE_BRACE,
  CLOSE_BRACKET,
  COLON,
  COMMA,
  OPEN_BRACE,
  OPEN_BRACKET,
  QUOTE,
} from '../../document/bytes';
import { MAX_DEPTH } from '../../document/problem';
import type { Range } from './ascii';
import { Cursor, type Container } from './cursor';
import { takeJavaScriptValue } from './scan-javascript';
import { scanNumber } from './scan-number';
import {
  isElided,
  scanPythonKey,
  scanPythonScalar,
  takePythonCloser,
  takePythonOpener,
} from './scan-python';
import { skipSpace } from './scan-space';
import { scanKey, scanString } from './scan-string';

const OBJECT: Container = { closer: CLOSE_BRACE };
const ARRAY: Container = { closer: CLOSE_BRACKET };

/** Whether a range of valid UTF-8 is one strict JSON value. It has no fixed cost to speak of. */
export function isStrictValue(bytes: Uint8Array, range: Range, maxDepth = MAX_DEPTH): boolean {
  return scanWhole(new Cursor(bytes, range), maxDepth);
}

/** Reads one value and the space around it, which must be all there is. */
export function scanWhole(cursor: Cursor, maxDepth = MAX_DEPTH): boolean {
  skipSpace(cursor);
  if (!scanValue(cursor, maxDepth)) return false;
  skipSpace(cursor);
  if (cursor.at < cursor.end) return false;
  cursor.rewrite?.copyUpTo(cursor.end);
  return true;
}

/** Reads one value, without recursion and without building it. */
export function scanValue(cursor: Cursor, maxDepth = MAX_DEPTH): boolean {
  const open: Container[] = [];
  for (;;) {
    if (open.at(-1) === OBJECT && !scanKeyAndColon(cursor)) return false;
    const hasRoom = open.length < maxDepth;
    const opened = hasRoom ? takeOpener(cursor) : undefined;
    if (opened) {
      open.push(opened);
      skipSpace(cursor);
      if (cursor.peek() !== opened.closer) continue;
    } else if (!scanScalar(cursor, hasRoom)) return false;

    for (; open.length > 0; open.pop()) {
      const container = open.at(-1)!;
      skipSpace(cursor);
      if (cursor.take(COMMA) && !takeAsTrailing(cursor, container.closer)) break;
      if (!takeCloser(cursor, container)) return false;
    }
    if (open.length === 0) return true;
    skipSpace(cursor);
  }
}

function takeOpener(cursor: Cursor): Container | undefined {
  if (cursor.readsPython && isElided(cursor)) return undefined;
  const collection = cursor.readsPython && takePythonOpener(cursor);
  if (collection) return collection;
  if (cursor.take(OPEN_BRACE)) return OBJECT;
  return cursor.take(OPEN_BRACKET) ? ARRAY : undefined;
}

function takeCloser(cursor: Cursor, container: Container): boolean {
  if (container === OBJECT || container === ARRAY) return cursor.take(container.closer);
  return takePythonCloser(cursor, container);
}

/** Drops the comma just read if only the closer follows, and the dialect allows for that. */
function takeAsTrailing(cursor: Cursor, closer: number): boolean {
  if (!cursor.rewrite) return false;
  const afterComma = cursor.at;
  skipSpace(cursor, true);
  const isTrailing = cursor.peek() === closer;
  cursor.at = afterComma;
  if (!isTrailing || !cursor.rewrite.admit('trailing-comma', afterComma - 1, afterComma)) {
    return false;
  }
  cursor.rewrite.replace(afterComma - 1, afterComma, '');
  skipSpace(cursor);
  return true;
}

function scanKeyAndColon(cursor: Cursor): boolean {
  if (!(cursor.readsPython ? scanPythonKey(cursor) : scanKey(cursor))) return false;
  skipSpace(cursor);
  if (!cursor.take(COLON)) return false;
  skipSpace(cursor);
  return true;
}

function scanScalar(cursor: Cursor, hasRoom: boolean): boolean {
  if (cursor.readsPython) return scanPythonScalar(cursor, hasRoom);
  const first = cursor.peek();
  if (first === QUOTE || first === APOSTROPHE) return scanString(cursor);
  if (cursor.rewrite?.dialect === 'javascript' && takeJavaScriptValue(cursor)) return true;
  if (first === 0x74) return cursor.takeWord('true');
  if (first === 0x66) return cursor.takeWord('false');
  if (first === 0x6e) return cursor.takeWord('null');
  return scanNumber(cursor, hasRoom);
}
