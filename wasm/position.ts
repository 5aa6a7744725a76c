// Stage 5: the line and column that the grammar has reached.

import { Byte, byteAt } from './bytes';

export let line: f64 = 1;
export let column: f64 = 1;

/** A byte-sized counter takes one from each of this many vectors without overflowing. */
const BATCH: usize = 255 * 16;

/** Counts the line feeds in a range, or else the bytes that continue a character. */
@inline
function count(from: usize, to: usize, lineFeeds: bool): i32 {
  let total = 0;
  while (to - from >= 16) {
    let counters = i8x16.splat(0);
    for (const last = min(from + BATCH, to) - 16; from <= last; from += 16) {
      const bytes = v128.load(from);
      const matches = lineFeeds
        ? i8x16.eq(bytes, i8x16.splat(<i8>Byte.LineFeed))
        : i8x16.lt_s(bytes, i8x16.splat(-0x40));
      counters = i8x16.sub(counters, matches);
    }
    total += sumOf(counters);
  }
  for (; from < to; from++) {
    total += i32(lineFeeds ? byteAt(from) == Byte.LineFeed : (byteAt(from) & 0xc0) == 0x80);
  }
  return total;
}

function sumOf(counters: v128): i32 {
  const sums = i32x4.extadd_pairwise_i16x8_u(i16x8.extadd_pairwise_i8x16_u(counters));
  const low = i32x4.extract_lane(sums, 0) + i32x4.extract_lane(sums, 1);
  return low + i32x4.extract_lane(sums, 2) + i32x4.extract_lane(sums, 3);
}

export function advance(from: usize, to: usize): void {
  const lineFeeds = count(from, to, true);
  if (lineFeeds > 0) {
    line += lineFeeds;
    column = 1;
    from = to;
    while (byteAt(from - 1) != Byte.LineFeed) from--;
  }
  column += <i32>(to - from) - count(from, to, false);
}
