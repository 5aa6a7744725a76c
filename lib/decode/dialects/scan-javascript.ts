import { decodeUtf8, SLASH } from '../../document/bytes';
import { isDigit, matchAt } from './ascii';
import type { Cursor } from './cursor';
import { callEnd, regExpEnd } from './source-values';

const WORD = /^(?:undefined|MinKey|MaxKey)(?![\w$(])/;

/** Takes a call, a regular expression or a word that JSON lacks, as a string of its source. Nothing is run. */
export function takeJavaScriptValue(cursor: Cursor): boolean {
  const { bytes, at: start } = cursor;
  if (isDigit(cursor.peek())) return false;
  const isRegExp = cursor.peek() === SLASH;
  const word = matchAt(WORD, bytes, start, cursor.end, 10);
  const end = word
    ? start + word.length
    : (isRegExp ? regExpEnd : callEnd)(bytes, start, cursor.end);
  if (end === undefined) return false;
  cursor.at = end;
  const json = JSON.stringify(decodeUtf8(bytes, start, end));
  return cursor.respell(isRegExp || word ? 'source-value' : 'call', start, json);
}
