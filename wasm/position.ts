// Stage 6: the line and column that the grammar has reached.

import { Byte, byteAt } from './bytes';

export let line: f64 = 1;
export let column: f64 = 1;

/** Counters of one byte take this much input without overflowing. */
export const BATCH: usize = 252 * 16;

@inline
export function sumOfLanes(counters: v128): i32 {
  const sums = i32x4.extadd_pairwise_i16x8_u(i16x8.extadd_pairwise_i8x16_u(counters));
  const low = i32x4.extract_lane(sums, 0) + i32x4.extract_lane(sums, 1);
  return low + i32x4.extract_lane(sums, 2) + i32x4.extract_lane(sums, 3);
}

/** Counts the bytes that continue a character. */
function countContinuations(from: usize, to: usize): i32 {
  const firstLead = i8x16.splat(-0x40);
  let total = 0;
  while (to - from >= 16) {
    let counters = i8x16.splat(0);
    for (const last = min(from + BATCH, to) - 16; from <= last; from += 16) {
      counters = i8x16.sub(counters, i8x16.lt_s(v128.load(from), firstLead));
    }
    total += sumOfLanes(counters);
  }
  for (; from < to; from++) total += i32((byteAt(from) & 0xc0) == 0x80);
  return total;
}

/** Moves over a range that holds the given number of line feeds. */
export function advance(from: usize, to: usize, lineFeeds: i32, isAscii: bool): void {
  if (lineFeeds > 0) {
    line += lineFeeds;
    column = 1;
    from = to;
    while (byteAt(from - 1) != Byte.LineFeed) from--;
  }
  column += <i32>(to - from) - (isAscii ? 0 : countContinuations(from, to));
}
