// The steps of the cursor (lib/document/cursor): skip a value, walk the items, find a member. They
// take and give addresses in a marked stretch of valid JSON, and check nothing.

import { Byte, byteAt } from '../bytes';
import { repeated } from '../operands';
import { BRACKET_BITS, BRACKETS, END, groupOf, isOpener, partnerOf } from './marks';
import { QUOTES, STARTS, UNCLOSED } from './marks';

export { mark, SLOT_SIZE, SLOTS, TEXT } from './marks';

/** Whether the key of the member whose value is at an address means the name being looked for. */
declare function isWanted(value: usize): bool;

/** A step that has two results leaves the second here, as a u32. */
export const SECOND: usize = memory.data(4, 4);

/**
 * The names to look for. A pattern is a byte for its length, a byte that says whether it is whole,
 * and the first bytes of the key's plain spelling, after the opening quote.
 */
export const PATTERN_SIZE = 64;
export const PATTERN_COUNT = 256;
export const PATTERNS: usize = memory.data(PATTERN_SIZE * PATTERN_COUNT, 16);

/** The first address from `at` on whose bit is set in one of the groups' bitmaps. */
@inline
function nextMark(at: usize, bitmap: usize): usize {
  let group = groupOf(at) + bitmap;
  let bits = load<u64>(group) >> at;
  if (bits) return at + <usize>ctz(bits);
  at &= ~63;
  do {
    at += 64;
    group += 32;
    bits = load<u64>(group);
  } while (!bits);
  return at + <usize>ctz(bits);
}

@inline
function quoteBefore(at: usize): usize {
  let group = groupOf(at);
  let bits = load<u64>(group, QUOTES) & (((<u64>1) << at) - 1);
  for (; !bits; bits = load<u64>(group, QUOTES)) {
    at -= 64;
    group -= 32;
  }
  return (at | 63) - <usize>clz(bits);
}

@inline
function stringEnd(start: usize): usize {
  return nextMark(start + 1, QUOTES) + 1;
}

/** Skips whitespace and commas. A byte order mark is negative as an i8, so it is skipped too. */
@inline
function skipGap(at: usize): usize {
  while (true) {
    const bytes = v128.load(at);
    const solid = i8x16.gt_s(bytes, repeated(Byte.Space));
    const others = i8x16.bitmask(v128.andnot(solid, i8x16.eq(bytes, repeated(Byte.Comma))));
    if (others) return at + ctz(others);
    at += 16;
  }
}

@inline
function isBracketOrEnd(byte: i32): bool {
  return (byte | BRACKET_BITS) == END;
}

/** The address just past a value, or 0 for a container that does not end in this stretch. */
@inline
export function skip(value: usize): usize {
  let byte = byteAt(value);
  if (byte == Byte.Quote) return stringEnd(value);
  if (isOpener(byte)) {
    const partner = partnerOf(value);
    return partner & UNCLOSED ? 0 : partner + 1;
  }
  do byte = byteAt(++value);
  while (byte > Byte.Space && byte != Byte.Comma && !isBracketOrEnd(byte));
  return value;
}

/** For a container that does not end in this stretch, how many that are inside it do not either. */
export function unclosedWithin(opener: usize): u32 {
  return partnerOf(opener) & ~UNCLOSED;
}

/** From between two rows, the closing bracket of the container that is `level` steps out. */
export function closerFrom(at: usize, level: i32): usize {
  while (true) {
    at = nextMark(at, BRACKETS);
    if (isOpener(byteAt(at))) at = partnerOf(at);
    else if (level-- == 0) return at;
    at++;
  }
}

/** From between two rows to the next value, past its key; or else to a closing bracket or END. */
@inline
export function valueFrom(at: usize): usize {
  at = skipGap(at);
  if (byteAt(at) != Byte.Quote) return at;
  const after = skipGap(stringEnd(at));
  return byteAt(after) == Byte.Colon ? skipGap(after + 1) : at;
}

/** `skip`, and then `valueFrom`. */
export function next(value: usize): usize {
  const end = skip(value);
  return end ? valueFrom(end) : 0;
}

/** Goes `count` siblings on, or to the closing bracket. SECOND is how many it passed. */
@inline
export function walk(value: usize, count: u32): usize {
  let passed: u32 = 0;
  for (; passed < count; passed++) {
    const byte = byteAt(value);
    if (isBracketOrEnd(byte) && !isOpener(byte)) break;
    value = valueFrom(skip(value));
  }
  store<u32>(SECOND, passed);
  return value;
}

/** `walk`, from a container's first child. It gives 0 if the container does not end in this stretch. */
export function enter(opener: usize, count: u32): usize {
  return partnerOf(opener) & UNCLOSED ? 0 : walk(valueFrom(opener + 1), count);
}

/** Where the key of a member's value starts. SECOND is where it ends. */
export function keyBefore(value: usize): usize {
  const close = quoteBefore(value);
  store<u32>(SECOND, close + 1);
  return quoteBefore(close);
}

/** How many bytes after a string's opening quote agree with a pattern; it may say more than all. */
@inline
function agreement(quote: usize, pattern: usize, length: usize): usize {
  let agreed: usize = 0;
  while (true) {
    const same = i8x16.eq(v128.load(quote + agreed, 1), v128.load(pattern + agreed, 2));
    const run = <usize>ctz(~i8x16.bitmask(same));
    agreed += run;
    if (run < 16 || agreed >= length) return agreed;
  }
}

/** The value of the member whose key may open at a quote, if it has the name; or else 0. */
@inline
function valueIfWanted(quote: usize, isCertain: bool): usize {
  const colon = skipGap(stringEnd(quote));
  if (byteAt(colon) != Byte.Colon) return 0;
  const value = skipGap(colon + 1);
  return isCertain || isWanted(value) ? value : 0;
}

/**
 * From between two members, looks through the rest of an object. Gives the value of the last member
 * with the name, or 0. SECOND is where it stopped: at the closing brace, END or an unclosed child.
 */
export function findMember(at: usize, pattern: usize): usize {
  const length = <usize>load<u8>(pattern);
  let found: usize = 0;
  // The marks still to be seen, counted from `base`. Taking one is quicker than `nextMark`.
  let base = at;
  let starts = load<u64>(groupOf(at), STARTS) >> at;
  while (true) {
    while (!starts) {
      base = (base | 63) + 1;
      starts = load<u64>(groupOf(base), STARTS);
    }
    at = base + <usize>ctz(starts);
    starts &= starts - 1;
    const byte = byteAt(at);
    if (byte == Byte.Quote) {
      const agreed = agreement(at, pattern, length);
      // Where the spellings part, an escape may still mean the same character.
      if (agreed < length && byteAt(at + 1 + agreed) != Byte.Backslash) continue;
      found = valueIfWanted(at, agreed >= length && load<bool>(pattern, 1)) || found;
    } else {
      const partner = isOpener(byte) ? partnerOf(at) : UNCLOSED;
      if (partner & UNCLOSED) break;
      base = partner + 1;
      starts = load<u64>(groupOf(base), STARTS) >> base;
    }
  }
  store<u32>(SECOND, at);
  return found;
}

/**
 * The first container that opens from `at` up to `limit`, at any depth, or 0. With a pattern, the
 * first object that has such a member, whose value is then SECOND; or that does not end in this
 * stretch, and SECOND is 0.
 */
export function findContainer(at: usize, limit: usize, pattern: usize): usize {
  for (let base = at; base < limit; base = (base | 63) + 1) {
    for (let bits = load<u64>(groupOf(base), BRACKETS) >> base; bits; bits &= bits - 1) {
      const bracket = base + <usize>ctz(bits);
      if (bracket >= limit) return 0;
      const byte = byteAt(bracket);
      if (!pattern && isOpener(byte)) return bracket;
      if (byte != Byte.OpenBrace) continue;
      const isUnclosed = (partnerOf(bracket) & UNCLOSED) != 0;
      const value = isUnclosed ? 0 : findMember(bracket + 1, pattern);
      store<u32>(SECOND, value);
      if (value || isUnclosed) return bracket;
    }
  }
  return 0;
}
