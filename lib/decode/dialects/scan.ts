import { APOSTROPHE, CLOSE_BRACE, COLON, COMMA, isOpener, QUOTE } from '../../document/bytes';
import { MAX_DEPTH } from '../../document/problem';
import type { Range } from './ascii';
import { Cursor } from './cursor';
import { scanNumber } from './scan-number';
import { skipSpace } from './scan-space';
import { scanKey, scanString } from './scan-string';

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
  const closers: number[] = [];
  for (;;) {
    if (closers.at(-1) === CLOSE_BRACE && !scanKeyAndColon(cursor)) return false;
    const first = cursor.peek();
    if (isOpener(first)) {
      if (closers.length === maxDepth) return false;
      // In ASCII, each closer is two after its opener.
      closers.push(first + 2);
      cursor.at++;
      skipSpace(cursor);
      if (cursor.peek() !== first + 2) continue;
    } else if (!scanScalar(cursor, closers.length < maxDepth)) return false;

    for (; closers.length > 0; closers.pop()) {
      const closer = closers.at(-1)!;
      skipSpace(cursor);
      if (cursor.take(COMMA) && !takeAsTrailing(cursor, closer)) break;
      if (!cursor.take(closer)) return false;
    }
    if (closers.length === 0) return true;
    skipSpace(cursor);
  }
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
  if (!scanKey(cursor)) return false;
  skipSpace(cursor);
  if (!cursor.take(COLON)) return false;
  skipSpace(cursor);
  return true;
}

function scanScalar(cursor: Cursor, hasRoom: boolean): boolean {
  const first = cursor.peek();
  if (first === QUOTE || first === APOSTROPHE) return scanString(cursor);
  if (first === 0x74) return cursor.takeWord('true');
  if (first === 0x66) return cursor.takeWord('false');
  if (first === 0x6e) return cursor.takeWord('null');
  return scanNumber(cursor, hasRoom);
}
