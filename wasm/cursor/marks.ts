// Marks a stretch of valid JSON, 64 bytes at a time: where its strings and brackets are, and which
// brackets belong together. The steps in index.ts then move by these marks, not by the bytes.

import { Byte, byteAt, CASE_BIT } from '../bytes';
import { repeated } from '../operands';

/** How many stretches are held at once, and the room for each. */
export const SLOTS: usize = 4;
export const SLOT_SIZE: usize = 1280 * 1024;
export const TEXT: usize = (__heap_base + 127) & ~63;

// Each 64 bytes of text have a group: three bitmaps, and the place of its first bracket's partner.
export const QUOTES = 0;
export const BRACKETS = 8;
/** The brackets, and the quotes that open a string. */
export const STARTS = 16;
const FIRST_PARTNER = 24;
const GROUPS: usize = TEXT + SLOTS * SLOT_SIZE;

/**
 * A u32 for each opening bracket, in their order: the address of its partner. One that is still
 * open at the end of the stretch has the number of open brackets after it, with UNCLOSED set.
 */
const PARTNERS: usize = GROUPS + (SLOTS * SLOT_SIZE) / 2;
export const UNCLOSED: u32 = 0x8000_0000;

// Pages that are never touched take no memory, and most of PARTNERS never is.
memory.grow(<i32>((PARTNERS + SLOTS * SLOT_SIZE * 4) >> 16) + 1 - memory.size());

/** Outside strings, these bits turn the four brackets and END, and nothing else, into END. */
export const BRACKET_BITS = 0x26;
/** The byte after a stretch. It is marked as a bracket, so every search stops there. */
export const END = 0x7f;

@inline
export function groupOf(at: usize): usize {
  return GROUPS + (((at - TEXT) >> 6) << 5);
}

@inline
export function isOpener(byte: i32): bool {
  return (byte | CASE_BIT) == Byte.OpenBrace;
}

@inline
export function partnerOf(opener: usize): u32 {
  const group = groupOf(opener);
  const before = load<u64>(group, BRACKETS) & (((<u64>1) << opener) - 1);
  return load<u32>(load<usize>(group, FIRST_PARTNER) + ((<usize>popcnt(before)) << 2));
}

@inline
function bitsOf(first: v128, second: v128, third: v128, fourth: v128): u64 {
  const low = <u32>(i8x16.bitmask(first) | (i8x16.bitmask(second) << 16));
  const high = <u32>(i8x16.bitmask(third) | (i8x16.bitmask(fourth) << 16));
  return (<u64>low) | ((<u64>high) << 32);
}

/** A bit for each of the 64 bytes from `at` that equals `wanted`. */
@inline
function placesOf(at: usize, wanted: v128): u64 {
  return bitsOf(
    i8x16.eq(v128.load(at), wanted),
    i8x16.eq(v128.load(at, 16), wanted),
    i8x16.eq(v128.load(at, 32), wanted),
    i8x16.eq(v128.load(at, 48), wanted),
  );
}

@inline
function bracketsAt(at: usize, bits: v128, end: v128): u64 {
  return bitsOf(
    i8x16.eq(v128.or(v128.load(at), bits), end),
    i8x16.eq(v128.or(v128.load(at, 16), bits), end),
    i8x16.eq(v128.or(v128.load(at, 32), bits), end),
    i8x16.eq(v128.or(v128.load(at, 48), bits), end),
  );
}

/** Whether any of the 64 bytes from `at` follows a backslash. */
@inline
function followsBackslash(at: usize, backslash: v128): bool {
  const before = at - 1;
  const early = v128.or(
    i8x16.eq(v128.load(before), backslash),
    i8x16.eq(v128.load(before, 16), backslash),
  );
  const late = v128.or(
    i8x16.eq(v128.load(before, 32), backslash),
    i8x16.eq(v128.load(before, 48), backslash),
  );
  return v128.any_true(v128.or(early, late));
}

/** Leaves out the quotes that follow an odd number of backslashes. */
@inline
function unescaped(at: usize, quotes: u64, backslash: v128): u64 {
  for (let doubtful = quotes & placesOf(at - 1, backslash); doubtful; doubtful &= doubtful - 1) {
    const quote = at + <usize>ctz(doubtful);
    let run = quote - 1;
    while (byteAt(run - 1) == Byte.Backslash) run--;
    if ((quote - run) & 1) quotes ^= doubtful & -doubtful;
  }
  return quotes;
}

/** Sets the bits from each odd set bit up to, but not including, the next. */
@inline
function between(bits: u64): u64 {
  bits ^= bits << 1;
  bits ^= bits << 2;
  bits ^= bits << 4;
  bits ^= bits << 8;
  bits ^= bits << 16;
  return bits ^ (bits << 32);
}

function markGroups(start: usize, end: usize): void {
  const quote = repeated(Byte.Quote);
  const backslash = repeated(Byte.Backslash);
  const bracketBits = repeated(BRACKET_BITS);
  const anyBracket = repeated(END);
  let inStrings: u64 = 0;
  for (let at = start, group = groupOf(start); at <= end; at += 64, group += 32) {
    let quotes = placesOf(at, quote);
    if (followsBackslash(at, backslash)) quotes = unescaped(at, quotes, backslash);
    inStrings = between(quotes) ^ (<u64>((<i64>inStrings) >> 63));
    const brackets = bracketsAt(at, bracketBits, anyBracket) & ~inStrings;
    store<u64>(group, quotes, QUOTES);
    store<u64>(group, brackets, BRACKETS);
    store<u64>(group, brackets | (quotes & inStrings), STARTS);
  }
}

/** While a bracket is open, its entry holds that of the one around it, which makes a stack. */
function pairBrackets(slot: usize, start: usize, end: usize): void {
  let entry = PARTNERS + slot * SLOT_SIZE * 4;
  let open: usize = 0;
  for (let at = start, group = groupOf(start); at <= end; at += 64, group += 32) {
    store<u32>(group, entry, FIRST_PARTNER);
    for (let bits = load<u64>(group, BRACKETS); bits; bits &= bits - 1, entry += 4) {
      const bracket = at + <usize>ctz(bits);
      if (isOpener(byteAt(bracket))) {
        store<u32>(entry, open);
        open = entry;
      } else if (open && bracket < end) {
        const outer = load<u32>(open);
        store<u32>(open, bracket);
        open = outer;
      }
    }
  }
  for (let level: u32 = 0; open; level++) {
    const outer = load<u32>(open);
    store<u32>(open, level | UNCLOSED);
    open = outer;
  }
}

/** Marks the text that the host has put in a slot. It must begin and end between two rows. */
export function mark(slot: usize, length: usize): void {
  const start = TEXT + slot * SLOT_SIZE;
  const end = start + length;
  memory.fill(end, <u8>Byte.Space, 64);
  store<u8>(end, END);
  markGroups(start, end);
  pairBrackets(slot, start, end);
}
