// Stage 1, for a chunk that is not all ASCII: how much of it is whole, valid UTF-8.
//
// The check is the lookup algorithm of Keiser and Lemire. Each kind of fault in a pair of
// neighbouring bytes has a bit. Three tables, for the two halves of the first byte and the high
// half of the second, give the faults that each half allows; a bit set in all three is a fault.

import { byteAt } from './bytes';
import { repeated } from './operands';

const SHORT: i8 = 0x01; // a lead byte without its continuation
const LONG: i8 = 0x02; // a continuation after ASCII
const OVERLONG_3: i8 = 0x04; // E0 80..9F
const LARGE: i8 = 0x08; // F4..FF 90..BF
const SURROGATE: i8 = 0x10; // ED A0..BF
const OVERLONG_2: i8 = 0x20; // C0..C1
const FOUR_80: i8 = 0x40; // F0 80..8F (overlong) and F5..FF 80..8F (too large)
const CONTINUED: i8 = -0x80; // two continuations: right only as a third or fourth byte
const ANY_LOW: i8 = SHORT | LONG | CONTINUED;
const PAST_F4: i8 = ANY_LOW | LARGE | FOUR_80;
const TAIL: i8 = LONG | OVERLONG_2 | CONTINUED;

// prettier-ignore
const BY_FIRST_HIGH: usize = memory.data<i8>([
  LONG, LONG, LONG, LONG, LONG, LONG, LONG, LONG,
  CONTINUED, CONTINUED, CONTINUED, CONTINUED,
  SHORT | OVERLONG_2, SHORT, SHORT | OVERLONG_3 | SURROGATE, SHORT | LARGE | FOUR_80,
]);
// prettier-ignore
const BY_FIRST_LOW: usize = memory.data<i8>([
  ANY_LOW | OVERLONG_2 | OVERLONG_3 | FOUR_80, ANY_LOW | OVERLONG_2, ANY_LOW, ANY_LOW,
  ANY_LOW | LARGE, PAST_F4, PAST_F4, PAST_F4,
  PAST_F4, PAST_F4, PAST_F4, PAST_F4,
  PAST_F4, PAST_F4 | SURROGATE, PAST_F4, PAST_F4,
]);
// prettier-ignore
const BY_SECOND_HIGH: usize = memory.data<i8>([
  SHORT, SHORT, SHORT, SHORT, SHORT, SHORT, SHORT, SHORT,
  TAIL | OVERLONG_3 | FOUR_80, TAIL | OVERLONG_3 | LARGE,
  TAIL | SURROGATE | LARGE, TAIL | SURROGATE | LARGE,
  SHORT, SHORT, SHORT, SHORT,
]);

@inline
function highHalves(bytes: v128): v128 {
  return v128.and(i16x8.shr_u(bytes, 4), repeated(0x0f));
}

@inline
function pairFaults(first: v128, second: v128): v128 {
  const ofFirst = v128.and(
    i8x16.swizzle(v128.load(BY_FIRST_HIGH), highHalves(first)),
    i8x16.swizzle(v128.load(BY_FIRST_LOW), v128.and(first, repeated(0x0f))),
  );
  return v128.and(ofFirst, i8x16.swizzle(v128.load(BY_SECOND_HIGH), highHalves(second)));
}

/** Not zero where the 16 bytes at `at` are wrong, given the three bytes before them. */
@inline
function faultsAt(at: usize): v128 {
  const third = i8x16.sub_sat_u(v128.load(at - 2), repeated(0xe0 - 0x80));
  const fourth = i8x16.sub_sat_u(v128.load(at - 3), repeated(0xf0 - 0x80));
  const mustContinue = v128.and(v128.or(third, fourth), repeated(0x80));
  return v128.xor(mustContinue, pairFaults(v128.load(at - 1), v128.load(at)));
}

/** Zero bytes must come before `start` and from `end` on. */
export function isValidUtf8(start: usize, end: usize): bool {
  let faults = i8x16.splat(0);
  // Going one byte past the end catches a character that stops short there.
  for (let at = start; at <= end; at += 64) {
    const early = v128.or(v128.load(at), v128.load(at, 16));
    const late = v128.or(v128.load(at, 32), v128.load(at, 48));
    if (i8x16.bitmask(v128.or(v128.load(at - 3), v128.or(early, late))) == 0) continue;
    faults = v128.or(faults, v128.or(faultsAt(at), faultsAt(at + 16)));
    faults = v128.or(faults, v128.or(faultsAt(at + 32), faultsAt(at + 48)));
  }
  return !v128.any_true(faults);
}

@inline
function lengthFromLead(lead: i32): usize {
  return lead >= 0xf0 ? 4 : lead >= 0xe0 ? 3 : 2;
}

/** Where the last character starts, if it needs bytes from the next chunk; otherwise `end`. */
export function endOfWholeCharacters(start: usize, end: usize): usize {
  for (let back: usize = 1; back <= min<usize>(3, end - start); back++) {
    const byte = byteAt(end - back);
    if (byte < 0x80) break;
    if (byte >= 0xc0) return lengthFromLead(byte) > back ? end - back : end;
  }
  return end;
}

/** The address of the first invalid character. There must be one. */
export function firstInvalidCharacter(start: usize): usize {
  let at = start;
  while (true) {
    const lead = byteAt(at);
    if (lead >= 0x80 && !isValidSequence(at, lead)) return at;
    at += lead < 0x80 ? 1 : lengthFromLead(lead);
  }
}

function isValidSequence(at: usize, lead: i32): bool {
  if (lead < 0xc2 || lead > 0xf4) return false;
  const lowest = lead == 0xe0 ? 0xa0 : lead == 0xf0 ? 0x90 : 0x80;
  const highest = lead == 0xed ? 0x9f : lead == 0xf4 ? 0x8f : 0xbf;
  if (byteAt(at + 1) < lowest || byteAt(at + 1) > highest) return false;
  for (let index: usize = 2; index < lengthFromLead(lead); index++) {
    if ((byteAt(at + index) & 0xc0) != 0x80) return false;
  }
  return true;
}
