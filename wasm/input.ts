// The input buffer. The host copies a chunk in after the few bytes carried over from the last one.
// Zero bytes surround the usable bytes: zero is valid nowhere in JSON, so every scanning loop
// stops there, and none needs a bounds check.

export const CAPACITY: usize = 64 * 1024;
const MAX_CARRY: usize = 16;
const PADDING: usize = 128;

export const BUFFER: usize =
  memory.data(<i32>(PADDING + MAX_CARRY + CAPACITY + PADDING), 64) + PADDING;

/** Adding an address in the buffer to this gives its offset in the document. */
export let origin: i64 = -(<i64>BUFFER);

@inline
export function offsetOf(at: usize): i64 {
  return origin + <i64>at;
}

export function padFrom(end: usize): void {
  memory.fill(end, 0, PADDING);
}

/** Drops the bytes before `from`, and moves those up to `end` to the front. */
export function carry(from: usize, end: usize): void {
  memory.copy(BUFFER, from, end - from);
  origin += <i64>(from - BUFFER);
}
