// The search scanner finds the tokens that may hold a text, so that JavaScript decodes only those.
// It needs no index, and accepts invalid JSON: a string ends at its quote or at the end of its line.
//
// A token is a candidate if it holds the anchor, a run of bytes each compared under a mask that
// hides the bits in which its cases differ; or if it holds an escape for a character of the text.

import { Byte, byteAt, CASE_BIT, isDigit } from '../bytes';

export const MAX_ANCHOR = 64;
export const ANCHOR: usize = memory.data(MAX_ANCHOR);
export const ANCHOR_MASK: usize = memory.data(MAX_ANCHOR);
/** One bit for each UTF-16 unit of the text, in any of its cases. */
export const UNITS: usize = memory.data(0x10000 / 8);

const MAX_CANDIDATES = 4096;
/** For each candidate, as u32: its start, its end, and its flags. */
export const CANDIDATES: usize = memory.data(MAX_CANDIDATES * 12, 4);
const IS_KEY = 1;
const HAS_ESCAPE = 2;

/** The window of text starts here. The host grows the memory to fit it, and 128 bytes more. */
export const WINDOW: usize = __heap_base + 16;

/** How many candidates the last scan wrote. */
export let count: i32 = 0;

let anchorLength: usize = 0;
let end: usize = 0;
let hasEscape: bool = false;
let hasWantedEscape: bool = false;

/** With no anchor, every token is a candidate. */
export function setAnchorLength(length: usize): void {
  anchorLength = length;
}

function isAnchorAt(at: usize): bool {
  for (let index: usize = 0; index < anchorLength; index++) {
    if ((byteAt(at + index) & byteAt(ANCHOR_MASK + index)) != byteAt(ANCHOR + index)) return false;
  }
  return true;
}

/** Compares the anchor's first and last bytes at 16 places at once, and the rest where both fit. */
function nextAnchor(from: usize): usize {
  if (anchorLength == 0) return from;
  const last = anchorLength - 1;
  const firstByte = v128.load8_splat(ANCHOR);
  const firstMask = v128.load8_splat(ANCHOR_MASK);
  const lastByte = v128.load8_splat(ANCHOR + last);
  const lastMask = v128.load8_splat(ANCHOR_MASK + last);
  for (let at = from; at < end; at += 16) {
    const starts = i8x16.eq(v128.and(v128.load(at), firstMask), firstByte);
    const ends = i8x16.eq(v128.and(v128.load(at + last), lastMask), lastByte);
    for (let places = i8x16.bitmask(v128.and(starts, ends)); places; places &= places - 1) {
      if (isAnchorAt(at + ctz(places))) return at + ctz(places);
    }
  }
  return end;
}

@inline
function nextQuote(at: usize, quote: v128): usize {
  for (; at < end; at += 16) {
    const quotes = i8x16.bitmask(i8x16.eq(v128.load(at), quote));
    if (quotes) return at + ctz(quotes);
  }
  return end;
}

function unitOfEscape(at: usize): i32 {
  const letter = byteAt(at + 1);
  if (letter == Byte.N) return Byte.LineFeed;
  if (letter == Byte.T) return Byte.Tab;
  if (letter == Byte.R) return Byte.Return;
  if (letter != Byte.U) return letter == Byte.B ? 0x08 : letter == Byte.F ? 0x0c : letter;
  let unit = 0;
  for (let digit = at + 2; digit < at + 6; digit++) {
    const byte = byteAt(digit);
    unit = (unit << 4) | ((isDigit(byte) ? byte : byte + 9) & 0x0f);
  }
  return unit;
}

/** The address just past the string that opens at `open`, or `end` if the window ends first. */
@inline
function skipString(open: usize, quote: v128, backslash: v128, lineFeed: v128): usize {
  hasEscape = hasWantedEscape = false;
  let at = open + 1;
  while (at < end) {
    const bytes = v128.load(at);
    const closers = v128.or(i8x16.eq(bytes, quote), i8x16.eq(bytes, lineFeed));
    const stops = i8x16.bitmask(v128.or(closers, i8x16.eq(bytes, backslash)));
    if (stops == 0) {
      at += 16;
      continue;
    }
    at += ctz(stops);
    if (byteAt(at) != Byte.Backslash) return byteAt(at) == Byte.Quote ? at + 1 : at;
    const unit = unitOfEscape(at);
    hasEscape = true;
    if ((byteAt(UNITS + (unit >> 3)) >> (unit & 7)) & 1) hasWantedEscape = true;
    at += 2;
  }
  return end;
}

function isInWord(byte: i32): bool {
  const isBracket = (byte | CASE_BIT) == Byte.OpenBrace || (byte | CASE_BIT) == Byte.CloseBrace;
  const isPunctuation = isBracket || byte == Byte.Comma || byte == Byte.Colon || byte == Byte.Quote;
  return byte > Byte.Space && !isPunctuation;
}

function afterBlanks(from: usize): usize {
  while (from < end && byteAt(from) <= Byte.Space) from++;
  return from;
}

function afterWord(from: usize): usize {
  while (isInWord(byteAt(from))) from++;
  return from;
}

function addCandidate(start: usize, stop: usize, flags: i32): void {
  const record = CANDIDATES + count++ * 12;
  store<u32>(record, start - WINDOW);
  store<u32>(record, stop - WINDOW, 4);
  store<u32>(record, flags, 8);
}

/** Adds the word around an anchor outside strings, and returns where to go on from. */
function addWord(earliest: usize, anchor: usize, limit: usize): usize {
  if (!isInWord(byteAt(anchor))) return anchor + 1;
  let start = anchor;
  while (start > earliest && isInWord(byteAt(start - 1))) start--;
  const stop = afterWord(min(anchor + max<usize>(anchorLength, 1) - 1, limit));
  addCandidate(start, max(stop, anchor + 1), 0);
  return max(stop, anchor + 1);
}

/** Where a window may end without cutting a word: after the last byte that is in none. */
function wordBoundary(from: usize): usize {
  let at = end;
  while (at > from && isInWord(byteAt(at - 1))) at--;
  return at;
}

/**
 * Scans the window from an offset outside any token, and returns the offset to go on from. It stops
 * when the candidates fill their table and, unless `isLast`, before a token that may go on.
 */
export function scan(from: usize, length: usize, isLast: bool): usize {
  end = WINDOW + length;
  memory.fill(end, 0, 128);
  count = 0;
  const quote = i8x16.splat(<i8>Byte.Quote);
  const backslash = i8x16.splat(<i8>Byte.Backslash);
  const lineFeed = i8x16.splat(<i8>Byte.LineFeed);
  let at = WINDOW + from;
  let anchor = nextAnchor(at);
  while (count < MAX_CANDIDATES) {
    const open = nextQuote(at, quote);
    const limit = open < end || isLast ? open : wordBoundary(at);
    while (anchor < limit) {
      at = addWord(at, anchor, limit);
      if (count == MAX_CANDIDATES) return at - WINDOW;
      anchor = nextAnchor(at);
    }
    if (open == end) return max(at, limit) - WINDOW;

    at = skipString(open, quote, backslash, lineFeed);
    if (anchor >= at && !hasWantedEscape && at < end) continue;
    // Whether it is a key shows in what follows it.
    const next = afterBlanks(at);
    if (next == end && !isLast) return open - WINDOW;
    if (anchor >= at && !hasWantedEscape) continue;
    addCandidate(
      open,
      at,
      (byteAt(next) == Byte.Colon ? IS_KEY : 0) | (hasEscape ? HAS_ESCAPE : 0),
    );
    if (anchor < at) anchor = nextAnchor(at);
  }
  return at - WINDOW;
}
