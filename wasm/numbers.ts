// Stage 2, tokens: numbers. One can be longer than a chunk, so its scan can stop and resume.

import { Byte, byteAt, CASE_BIT, isDigit } from './bytes';
import { repeated } from './operands';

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

/** How many of the 16 bytes at `at` are digits, before the first that is not. */
@inline
function digitsAt(at: usize): usize {
  const values = i8x16.sub(v128.load(at), repeated(Byte.Zero));
  return ctz(~i8x16.bitmask(i8x16.le_u(values, repeated(9))));
}

@inline
function skipDigits(at: usize): usize {
  while (true) {
    const digits = digitsAt(at);
    if (digits < 16) return at + digits;
    at += 16;
  }
}

/** The end of the number at `at`, after its minus sign, or 0 if it is wrong. It cannot resume. */
@inline
export function skipWholeNumber(at: usize): usize {
  let end = skipDigits(at);
  if (end == at) return 0;
  if (byteAt(at) == Byte.Zero) {
    if (end > at + 1) return 0;
  }
  if (byteAt(end) == Byte.Point) {
    at = end + 1;
    end = skipDigits(at);
    if (end == at) return 0;
  }
  if ((byteAt(end) | CASE_BIT) != Byte.E) return end;
  end = skipNumber(end, NumberPart.Fraction);
  return numberMayEnd(end) ? end : 0;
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
