// Stage 2, tokens: numbers. One can be longer than a chunk, so its scan can stop and resume.

import { Byte, byteAt, CASE_BIT, isDigit } from './bytes';

/** What was read last. The order is that of the grammar. */
export const enum NumberPart {
  Start,
  Zero,
  Integer,
  Point,
  Fraction,
  ExponentMark,
  ExponentSign,
  Exponent,
}

const FINAL_PARTS =
  (1 << NumberPart.Zero) |
  (1 << NumberPart.Integer) |
  (1 << NumberPart.Fraction) |
  (1 << NumberPart.Exponent);

/** Where the last scan stopped. */
export let numberPart: NumberPart = NumberPart.Start;

/** Whether the number that was just scanned may end before the byte at `at`. */
@inline
export function numberMayEnd(at: usize): bool {
  return ((FINAL_PARTS >> numberPart) & 1) != 0 && !isDigit(byteAt(at));
}

@inline
function skipDigits(at: usize): usize {
  if (!isDigit(byteAt(at))) return at;
  while (true) {
    const values = i8x16.sub(v128.load(at), i8x16.splat(<i8>Byte.Zero));
    const others = i8x16.bitmask(i8x16.le_u(values, i8x16.splat(9))) ^ 0xffff;
    if (others) return at + ctz(others);
    at += 16;
  }
}

@inline
function stopAt(at: usize, part: NumberPart): usize {
  numberPart = part;
  return at;
}

/** Skips as much of a number as is right, after its minus sign or from where it last stopped. */
@inline
export function skipNumber(at: usize, part: NumberPart): usize {
  if (part == NumberPart.Start) {
    if (!isDigit(byteAt(at))) return stopAt(at, part);
    part = byteAt(at++) == Byte.Zero ? NumberPart.Zero : NumberPart.Integer;
  }
  if (part == NumberPart.Integer) at = skipDigits(at);
  if (part <= NumberPart.Integer && byteAt(at) == Byte.Point) {
    at++;
    part = NumberPart.Point;
  }
  if (part == NumberPart.Point) {
    if (!isDigit(byteAt(at))) return stopAt(at, part);
    part = NumberPart.Fraction;
  }
  if (part == NumberPart.Fraction) at = skipDigits(at);
  if (part <= NumberPart.Fraction) {
    if ((byteAt(at) | CASE_BIT) != Byte.E) return stopAt(at, part);
    at++;
    part = NumberPart.ExponentMark;
  }
  if (part == NumberPart.ExponentMark && (byteAt(at) == Byte.Plus || byteAt(at) == Byte.Minus)) {
    at++;
    part = NumberPart.ExponentSign;
  }
  if (part != NumberPart.Exponent && !isDigit(byteAt(at))) return stopAt(at, part);
  return stopAt(skipDigits(at), NumberPart.Exponent);
}
