import { decodeUtf8, SLASH } from '../../document/bytes';
import { isDigit } from './ascii';
import type { Cursor } from './cursor';
import { callEnd, regExpEnd } from './source-values';

/** Takes a call or a regular expression, as a string of its source. Nothing is run. */
export function takeJavaScriptValue(cursor: Cursor): boolean {
  const { bytes, at: start } = cursor;
  if (isDigit(cursor.peek())) return false;
  const isRegExp = cursor.peek() === SLASH;
  const end = (isRegExp ? regExpEnd : callEnd)(bytes, start, cursor.end);
  if (end === undefined) return false;
  cursor.at = end;
  const json = JSON.stringify(decodeUtf8(bytes, start, end));
  return cursor.respell(isRegExp ? 'source-value' : 'call', start, json);
}
