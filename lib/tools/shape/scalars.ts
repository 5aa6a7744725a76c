import {
  characterStart,
  decodeUtf8,
  MINUS,
  POINT,
  QUOTE,
  SMALL_E,
  ZERO,
} from '../../document/bytes';
import type { Cursor, Node } from '../../document/cursor/cursor';
import { survivesAsDouble } from '../value/numbers';
import { numberOf } from '../value/value';
import type { Shape } from './shape';

const MAX_EXAMPLES = 3;
/** Only the first values at a path are decoded for examples, so a constant field costs nothing. */
const EXAMPLE_REACH = 30;
const EXAMPLE_BYTES = 80;
const LARGEST_SAFE = String(Number.MAX_SAFE_INTEGER);
const LARGEST_SIGNED = String(2n ** 63n - 1n);
const LEAST_SIGNED = String(2n ** 63n);

/** A double holds any 15 digits, and only an exponent can take so few out of its range. */
export function exceedsDouble(token: Uint8Array): boolean {
  if (token.length <= 16 && !token.some((byte) => (byte | 0x20) === SMALL_E)) return false;
  return !survivesAsDouble(numberOf(decodeUtf8(token)));
}

/**
 * The least of 53, 64 (signed) and 65 (more) that holds an integer; 0 for a number with a fraction or
 * an exponent. It reads the bytes where the cursor holds them, as a view costs more than all the rest.
 */
export function integerBitsOf(cursor: Cursor, node: Node, end: number): number {
  const address = cursor.addressOf(node, end);
  if (address < 0) return bitsOf(cursor.read(node, end), 0, end - node);
  return bitsOf(cursor.memory, address, address + end - node);
}

function bitsOf(bytes: Uint8Array, start: number, end: number): number {
  const first = bytes[start] === MINUS ? start + 1 : start;
  if (digitsEnd(bytes, first) < end) return 0;
  if (isAtMost(bytes, first, end, LARGEST_SAFE)) return 53;
  return isAtMost(bytes, first, end, first > start ? LEAST_SIGNED : LARGEST_SIGNED) ? 64 : 65;
}

/** Whether a string holds a decimal number and nothing else, as `"-9.50"` does. */
export function isNumericString(cursor: Cursor, node: Node, end: number): boolean {
  if (end - node > EXAMPLE_BYTES) return false;
  const address = cursor.addressOf(node, end);
  if (address < 0) return quotesNumber(cursor.read(node, end), 0);
  return quotesNumber(cursor.memory, address);
}

function quotesNumber(bytes: Uint8Array, quote: number): boolean {
  const start = bytes[quote + 1] === MINUS ? quote + 2 : quote + 1;
  let at = digitsEnd(bytes, start);
  if (at === start || (bytes[start] === ZERO && at > start + 1)) return false;
  if (bytes[at] === POINT && isDigit(bytes[at + 1])) at = digitsEnd(bytes, at + 1);
  return bytes[at] === QUOTE;
}

export function noteExample(shape: Shape, cursor: Cursor, node: Node, end: number): void {
  if (shape.count > EXAMPLE_REACH || shape.examples.length === MAX_EXAMPLES) return;
  const token = cursor.read(node, Math.min(end, node + EXAMPLE_BYTES + 1));
  const example =
    token.length <= EXAMPLE_BYTES
      ? decodeUtf8(token)
      : `${decodeUtf8(token, 0, characterStart(token, EXAMPLE_BYTES))}…`;
  if (!shape.examples.includes(example)) shape.examples.push(example);
}

/** Compares the digits in a range with others. Neither has a leading zero. */
function isAtMost(token: Uint8Array, start: number, end: number, digits: string): boolean {
  const length = end - start;
  if (length !== digits.length) return length < digits.length;
  for (let at = 0; at < length; at++) {
    const difference = token[start + at]! - digits.charCodeAt(at);
    if (difference !== 0) return difference < 0;
  }
  return true;
}

function isDigit(byte = 0): boolean {
  return byte >= ZERO && byte <= ZERO + 9;
}

function digitsEnd(token: Uint8Array, start: number): number {
  let at = start;
  while (isDigit(token[at])) at++;
  return at;
}
