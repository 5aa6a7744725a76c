import { HASH, isWhitespace, LINE_FEED, RETURN, SLASH, STAR } from '../../document/bytes';
import { END, type Cursor } from './cursor';

/** JavaScript's white space is that of JSON5. */
const SPACE = /^\s$/;

/** Passes white space and comments. What it cannot pass is left for the grammar to refuse. */
export function skipSpace(cursor: Cursor, looksAhead = false): void {
  for (;;) {
    while (isWhitespace(cursor.peek())) cursor.at++;
    if (!cursor.rewrite) return;
    const start = cursor.at;
    const isComment = cursor.peek() === (cursor.readsPython ? HASH : SLASH);
    if (!(isComment ? takeComment(cursor) : takeOtherSpace(cursor))) {
      cursor.at = start;
      return;
    }
    if (!looksAhead && !cursor.respell(isComment ? 'comment' : 'space', start, '')) return;
  }
}

/** U+2028 and U+2029, which end a line in JSON5. */
export function isAtLineSeparator(cursor: Cursor): boolean {
  return cursor.peek() === 0xe2 && cursor.peek(1) === 0x80 && (cursor.peek(2) | 1) === 0xa9;
}

function takeComment(cursor: Cursor): boolean {
  cursor.at++;
  if (cursor.readsPython || cursor.take(SLASH)) {
    while (!endsLine(cursor)) cursor.at++;
    return true;
  }
  if (!cursor.take(STAR)) return false;
  while (cursor.peek() !== END) {
    if (!cursor.take(STAR)) cursor.at++;
    else if (cursor.take(SLASH)) return true;
  }
  return false;
}

function endsLine(cursor: Cursor): boolean {
  const byte = cursor.peek();
  if (byte === END || byte === LINE_FEED || byte === RETURN) return true;
  return isAtLineSeparator(cursor) && cursor.json5 !== undefined;
}

function takeOtherSpace(cursor: Cursor): boolean {
  if (cursor.peek() > 0x20 && cursor.peek() < 0x80) return false;
  const [character, length] = cursor.character();
  cursor.at += length;
  return SPACE.test(character);
}
