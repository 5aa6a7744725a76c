import { APOSTROPHE, BACKSLASH, LINE_FEED, QUOTE, RETURN, SPACE } from '../../document/bytes';
import { isDigit, isHexDigit, peekText } from './ascii';
import { END, type Cursor } from './cursor';
import { isAtLineSeparator } from './scan-space';

const NAME_START = /^[\p{L}\p{Nl}$_]$/u;
const NAME_PART = /^[\p{L}\p{Nl}$_\p{Mn}\p{Mc}\p{Nd}\p{Pc}\p{Join_Control}]$/u;

export function scanString(cursor: Cursor): boolean {
  const start = cursor.at;
  if (cursor.take(QUOTE)) return scanContent(cursor, QUOTE);
  const { json5 } = cursor;
  if (!json5 || !cursor.take(APOSTROPHE)) return false;
  json5.replace(start, cursor.at, '"');
  if (!scanContent(cursor, APOSTROPHE)) return false;
  json5.replace(cursor.at - 1, cursor.at, '"');
  return json5.admit('single-quotes', start, cursor.at);
}

export function scanKey(cursor: Cursor): boolean {
  const { json5, at: start } = cursor;
  if (!json5 || cursor.peek() === QUOTE || cursor.peek() === APOSTROPHE) return scanString(cursor);
  if (!takeNameCharacter(cursor, NAME_START)) return false;
  while (takeNameCharacter(cursor, NAME_PART));
  json5.replace(start, start, '"');
  json5.replace(cursor.at, cursor.at, '"');
  return json5.admit('unquoted-key', start, cursor.at);
}

function takeNameCharacter(cursor: Cursor, allowed: RegExp): boolean {
  const start = cursor.at;
  const [character, length] = cursor.character();
  cursor.at += length;
  if (allowed.test(character)) return true;
  if (character === '\\' && cursor.takeWord('u') && takeHexDigits(cursor, 4)) {
    const unit = parseInt(peekText(cursor.bytes, start + 2, 4), 16);
    if (allowed.test(String.fromCharCode(unit))) return true;
  }
  cursor.at = start;
  return false;
}

function scanContent(cursor: Cursor, closer: number): boolean {
  for (;;) {
    skipPlain(cursor, closer);
    const start = cursor.at;
    const byte = cursor.peek();
    if (byte === END || byte === LINE_FEED || byte === RETURN) return false;
    cursor.at++;
    if (byte === closer) return true;
    if (byte === QUOTE) cursor.rewrite?.replace(start, cursor.at, '\\"');
    else if (byte === BACKSLASH) {
      if (!scanEscape(cursor, closer)) return false;
    } else if (!cursor.respell('control-character', start, escaped(byte))) return false;
  }
}

function skipPlain(cursor: Cursor, closer: number): void {
  const { bytes, end } = cursor;
  let { at } = cursor;
  for (; at < end; at++) {
    const byte = bytes[at]!;
    if (byte < SPACE || byte === QUOTE || byte === BACKSLASH || byte === closer) break;
  }
  cursor.at = at;
}

function scanEscape(cursor: Cursor, closer: number): boolean {
  const start = cursor.at - 1;
  if (cursor.peek() === END) return false;
  if (takeLineEnd(cursor)) return cursor.respell('continued-line', start, '');
  const byte = cursor.peek();
  const letter = String.fromCharCode(byte);
  cursor.at++;
  if ('"\\/bfnrt'.includes(letter)) return true;
  if (letter === 'u') return takeHexDigits(cursor, 4);
  if (byte === closer) {
    cursor.rewrite?.replace(start, cursor.at, letter);
    return true;
  }
  if (letter === "'") return cursor.respell('escape', start, letter);
  if (letter === 'v') return cursor.respell('escape', start, escaped(0x0b));
  if (letter === '0' && !isDigit(cursor.peek())) return cursor.respell('escape', start, escaped(0));
  if (letter === 'x' && takeHexDigits(cursor, 2)) {
    return cursor.respell('escape', start, `\\u00${peekText(cursor.bytes, start + 2, 2)}`);
  }
  // Any other character stands for itself, so only the backslash goes.
  cursor.at = start + 1;
  return letter !== 'x' && !isDigit(byte) && cursor.respell('needless-escape', start, '');
}

function takeLineEnd(cursor: Cursor): boolean {
  if (isAtLineSeparator(cursor)) {
    cursor.at += 3;
    return true;
  }
  const tookReturn = cursor.take(RETURN);
  return cursor.take(LINE_FEED) || tookReturn;
}

function takeHexDigits(cursor: Cursor, count: number): boolean {
  for (; count > 0; count--, cursor.at++) if (!isHexDigit(cursor.peek())) return false;
  return true;
}

function escaped(control: number): string {
  return JSON.stringify(String.fromCharCode(control)).slice(1, -1);
}
