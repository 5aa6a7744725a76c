// Stage 2, tokens: true, false and null, each compared as one little-endian word.

import { Byte, byteAt } from './bytes';

const TRUE: u32 = 0x65757274;
const FALS: u32 = 0x736c6166;
const NULL: u32 = 0x6c6c756e;

/** The length of the literal at `at`, or 0 if there is none. */
@inline
export function literalLength(at: usize): usize {
  const word = load<u32>(at);
  if (word == TRUE || word == NULL) return 4;
  return word == FALS && byteAt(at + 4) == Byte.E ? 5 : 0;
}

/** Whether the bytes from `at` to `end` could still become a literal. */
export function isStartOfLiteral(at: usize, end: usize): bool {
  const length = <u32>(end - at);
  if (length > 4) return false;
  const mask = <u32>(((<u64>1) << (length * 8)) - 1);
  const word = load<u32>(at);
  return word == (TRUE & mask) || word == (FALS & mask) || word == (NULL & mask);
}
