// Stage 1: classify bytes 16 at a time: a whole chunk for its line feeds and for bytes outside ASCII,
// and on demand for the end of some whitespace or the next stop in a string.

import { Byte, byteAt } from './bytes';
import { BUFFER } from './input';
import { repeated } from './operands';
import { BATCH, sumOfLanes } from './position';

// Looking a byte up in BLANKS by its low four bits gives the same byte back for whitespace alone.
const BLANKS: usize = memory.data<u8>([0x20, 0, 0, 0, 0, 0, 0, 0, 0, 0x09, 0x0a, 0, 0, 0x0d, 0, 0]);

/** What the last chunk held. */
export let isAscii: bool = true;
export let lineFeeds: i32 = 0;

/** Classifies the buffer up to `end`. */
export function classify(end: usize): void {
  const lineFeed = repeated(Byte.LineFeed);
  let all = i8x16.splat(0);
  lineFeeds = 0;
  for (let at = BUFFER; at < end;) {
    let counters = i8x16.splat(0);
    for (const last = min(at + BATCH, end); at < last; at += 64) {
      const first = v128.load(at);
      const second = v128.load(at, 16);
      const third = v128.load(at, 32);
      const fourth = v128.load(at, 48);
      all = v128.or(all, v128.or(v128.or(first, second), v128.or(third, fourth)));
      const early = i8x16.add(i8x16.eq(first, lineFeed), i8x16.eq(second, lineFeed));
      const late = i8x16.add(i8x16.eq(third, lineFeed), i8x16.eq(fourth, lineFeed));
      counters = i8x16.sub(counters, i8x16.add(early, late));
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
    const bytes = v128.load(at);
    const blanks = i8x16.swizzle(v128.load(BLANKS), v128.and(bytes, repeated(0x0f)));
    const others = i8x16.bitmask(i8x16.eq(bytes, blanks)) ^ 0xffff;
    if (others) return at + ctz(others);
    at += 16;
  }
}

@inline
function specialsAt(at: usize): i32 {
  const bytes = v128.load(at);
  // Flipping bit 1 turns the quote into 0x20 and keeps the control characters below it.
  const quoteOrControl = i8x16.le_u(v128.xor(bytes, repeated(0x02)), repeated(Byte.Space));
  return i8x16.bitmask(v128.or(quoteOrControl, i8x16.eq(bytes, repeated(Byte.Backslash))));
}

/** The address of the first quote, backslash or control character from `at` on. */
@inline
export function nextSpecial(at: usize): usize {
  while (true) {
    const specials = specialsAt(at) | (specialsAt(at + 16) << 16);
    if (specials) return at + ctz(specials);
    at += 32;
  }
}
