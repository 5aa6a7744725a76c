// Stage 2, tokens: strings.

import { Byte, byteAt, CASE_BIT, isDigit } from './bytes';
import { nextSpecial } from './classify';

/** 1 for a byte that completes an escape after a backslash, 2 for a hexadecimal digit, or both. */
const ESCAPE_ROLES: usize = memory.data(256);
const SHORT_ESCAPE = 1;
const HEX_DIGIT = 2;

for (let byte = 0; byte < 256; byte++) {
  const isHex = isDigit(byte) || <u32>((byte | CASE_BIT) - 0x61) < 6;
  const isShort =
    byte == Byte.Quote ||
    byte == Byte.Backslash ||
    byte == Byte.Slash ||
    byte == Byte.B ||
    byte == Byte.F ||
    byte == Byte.N ||
    byte == Byte.R ||
    byte == Byte.T;
  store<u8>(ESCAPE_ROLES + byte, (isHex ? HEX_DIGIT : 0) | (isShort ? SHORT_ESCAPE : 0));
}

@inline
function roleAt(at: usize): i32 {
  return <i32>load<u8>(byteAt(at), ESCAPE_ROLES);
}

/** The length of the escape at `at`, or 0 if it is wrong or not all there. */
@inline
function escapeLength(at: usize): usize {
  if (roleAt(at + 1) & SHORT_ESCAPE) return 2;
  const digits = roleAt(at + 2) & roleAt(at + 3) & roleAt(at + 4) & roleAt(at + 5);
  return byteAt(at + 1) == Byte.U && (digits & HEX_DIGIT) != 0 ? 6 : 0;
}

/**
 * Skips a string's contents. It stops at the closing quote, or else at a control character (the
 * end of the chunk is one) or at the backslash of an escape that it cannot accept.
 */
@inline
export function skipStringContents(at: usize): usize {
  while (true) {
    at = nextSpecial(at);
    if (byteAt(at) != Byte.Backslash) return at;
    do {
      const length = escapeLength(at);
      if (length == 0) return at;
      at += length;
    } while (byteAt(at) == Byte.Backslash);
  }
}

/** Whether the bytes from the backslash at `at` to `end` could still become an escape. */
export function isStartOfEscape(at: usize, end: usize): bool {
  if (at + 1 == end) return true;
  if (byteAt(at + 1) != Byte.U) return false;
  let digit = at + 2;
  while (roleAt(digit) & HEX_DIGIT) digit++;
  return digit == end;
}
