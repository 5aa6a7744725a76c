// Stage 1: classify a whole chunk, 16 bytes at a time, into bitmaps with one bit per byte. The
// grammar then skips whitespace and strings by counting bits. Doing the vector work ahead keeps its
// latency out of the grammar's chain from one token to the next.

import { Byte, byteAt } from './bytes';
import { BUFFER, CAPACITY } from './input';
import { BATCH, sumOfLanes } from './position';

// A byte's bit is numbered by its address, which spares the hot path a subtraction.
const BITMAP_SIZE = <i32>((BUFFER + CAPACITY) / 8) + 64;
const WHITESPACE: usize = memory.data(BITMAP_SIZE, 8);
/** Quotes, backslashes and control characters: the bytes that interrupt a string. */
const SPECIALS: usize = memory.data(BITMAP_SIZE, 8);

/** A 64-bit read of a bitmap gives at least this many bits from any bit in its first byte. */
const REACH: usize = 56;

// The operands come from memory, because V8 builds a constant vector again on every turn of a loop.
// Looking a byte up in BLANKS by its low four bits gives the same byte back for whitespace alone.
const BLANKS: usize = memory.data<u8>([0x20, 0, 0, 0, 0, 0, 0, 0, 0, 0x09, 0x0a, 0, 0, 0x0d, 0, 0]);
const OPERANDS: usize = memory.data<u8>([0x0f, 0x02, 0x20, 0x5c, 0x0a]);

/** What the last chunk held. */
export let isAscii: bool = true;
export let lineFeeds: i32 = 0;

/** Writes the bits of the 16 bytes at `at`, and returns those bytes. */
@inline
function classifyVector(
  at: usize,
  blanks: v128,
  lowBits: v128,
  bitOne: v128,
  space: v128,
  backslash: v128,
): v128 {
  const bytes = v128.load(at);
  const whitespace = i8x16.eq(bytes, i8x16.swizzle(blanks, v128.and(bytes, lowBits)));
  // Flipping bit 1 turns the quote into 0x20 and keeps the control characters below it.
  const quoteOrControl = i8x16.le_u(v128.xor(bytes, bitOne), space);
  const specials = v128.or(quoteOrControl, i8x16.eq(bytes, backslash));
  store<u16>(at >> 3, i8x16.bitmask(whitespace), WHITESPACE);
  store<u16>(at >> 3, i8x16.bitmask(specials), SPECIALS);
  return bytes;
}

/** Classifies the buffer up to `end`, and the zero byte there. */
export function classify(end: usize): void {
  const blanks = v128.load(BLANKS);
  const lowBits = v128.load8_splat(OPERANDS);
  const bitOne = v128.load8_splat(OPERANDS, 1);
  const space = v128.load8_splat(OPERANDS, 2);
  const backslash = v128.load8_splat(OPERANDS, 3);
  const lineFeed = v128.load8_splat(OPERANDS, 4);
  let all = i8x16.splat(0);
  lineFeeds = 0;
  for (let at = BUFFER; at <= end;) {
    let counters = i8x16.splat(0);
    for (const last = min(at + BATCH - 1, end); at <= last; at += 32) {
      const first = classifyVector(at, blanks, lowBits, bitOne, space, backslash);
      const second = classifyVector(at + 16, blanks, lowBits, bitOne, space, backslash);
      all = v128.or(all, v128.or(first, second));
      const found = i8x16.add(i8x16.eq(first, lineFeed), i8x16.eq(second, lineFeed));
      counters = i8x16.sub(counters, found);
    }
    lineFeeds += sumOfLanes(counters);
  }
  isAscii = i8x16.bitmask(all) == 0;
}

/** The address of the first byte from `at` on that is not whitespace. */
@inline
export function skipWhitespace(at: usize): usize {
  if (byteAt(at) > Byte.Space) return at;
  if (byteAt(at) == Byte.Space && byteAt(at + 1) > Byte.Space) return at + 1;
  while (true) {
    const others = ~load<u64>(at >> 3, WHITESPACE) >> (at & 7);
    if (others) return at + <usize>ctz(others);
    at += REACH;
  }
}

/** The address of the first quote, backslash or control character from `at` on. */
@inline
export function nextSpecial(at: usize): usize {
  while (true) {
    const specials = load<u64>(at >> 3, SPECIALS) >> (at & 7);
    if (specials) return at + <usize>ctz(specials);
    at += REACH;
  }
}
