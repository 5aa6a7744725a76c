import {
  CAPITAL_I,
  CAPITAL_N,
  decodeUtf8,
  MINUS,
  PLUS,
  POINT,
  SMALL_E,
  SMALL_X,
  ZERO,
} from '../../document/bytes';
import { MAX_RADIX_DIGITS } from '../spell-number';
import { isDigit, isHexDigit } from './ascii';
import type { Cursor } from './cursor';

/** NaN and Infinity become objects, so they need room for one more level. */
export function scanNumber(cursor: Cursor, hasRoom: boolean): boolean {
  const start = cursor.at;
  const sign = cursor.peek();
  if (sign === PLUS || sign === MINUS) cursor.at++;
  const first = cursor.peek();
  if (first === CAPITAL_I || first === CAPITAL_N)
    return hasRoom && scanNonFinite(cursor, start, sign);
  if (sign === PLUS && !cursor.respell('plus-sign', start, '')) return false;
  if (first === ZERO && (cursor.peek(1) | 0x20) === SMALL_X) return scanHexadecimal(cursor);
  return scanMantissa(cursor) && scanExponent(cursor);
}

function scanNonFinite(cursor: Cursor, start: number, sign: number): boolean {
  const word = cursor.peek() === CAPITAL_N ? 'NaN' : 'Infinity';
  if (!cursor.takeWord(word)) return false;
  const isNegative = sign === MINUS && word === 'Infinity';
  const dropsSign = !isNegative && (sign === PLUS || sign === MINUS);
  const form = `{"$float":"${isNegative ? '-' : ''}${word}"}`;
  return cursor.respell(dropsSign ? 'signed-non-finite' : 'non-finite', start, form);
}

function scanHexadecimal(cursor: Cursor): boolean {
  const start = cursor.at;
  if (!cursor.json5) return false;
  cursor.at += 2;
  const digits = cursor.takeWhile(isHexDigit);
  if (digits === 0 || digits > MAX_RADIX_DIGITS) return false;
  const decimal = BigInt(decodeUtf8(cursor.bytes, start, cursor.at)).toString();
  return cursor.respell('hex-number', start, decimal);
}

function scanMantissa(cursor: Cursor): boolean {
  const hasWhole = cursor.take(ZERO) || cursor.takeWhile(isDigit) > 0;
  const point = cursor.at;
  if (!cursor.take(POINT)) return hasWhole;
  if (!isDigit(cursor.peek())) {
    return hasWhole && cursor.json5 !== undefined && cursor.respell('bare-point', point, '.0');
  }
  if (!hasWhole && !cursor.respell('bare-point', point, '0.')) return false;
  cursor.takeWhile(isDigit);
  return true;
}

function scanExponent(cursor: Cursor): boolean {
  if ((cursor.peek() | 0x20) !== SMALL_E) return true;
  cursor.at++;
  if (!cursor.take(PLUS)) cursor.take(MINUS);
  return cursor.takeWhile(isDigit) > 0;
}
