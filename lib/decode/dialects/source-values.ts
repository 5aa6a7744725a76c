import { APOSTROPHE, BACKSLASH, LINE_FEED, QUOTE } from '../../document/bytes';
import { matchAt } from './ascii';

// Values that programs print and JSON has no form for. Each function is given the place where the
// value would start, and returns the place after it, or undefined if there is no such value.

const CALLEE = /^(?:new )?[A-Za-z_$][\w$]*(?:\.[A-Za-z_$][\w$]*)*(?=\()/;
const REPR_START = /^<[A-Za-z_<]/;
const AFTER_REPR = /^\s*(?:[,:)\]}]|$)|^[ \t\r]*\n/;
const REGEXP = /^\/(?:\\.|\[(?:\\.|[^\]\\\n])*\]|[^/[\\\n])+\/[dgimsuvxy]*/;
/** In bytes. An angle bracket that is not closed within this many is taken for something else. */
const MAX_REPR = 16_384;
const MAX_REGEXP = 1024;
const [LESS, GREATER] = [0x3c, 0x3e];
const CLOSERS = new Map(['()', '[]', '{}'].map((pair) => [pair.charCodeAt(0), pair.charCodeAt(1)]));
const CLOSING = new Set(CLOSERS.values());

/** `datetime.date(2024, 3, 5)`, `ObjectId("…")` or `new Date(0)`. */
export function callEnd(bytes: Uint8Array, start: number, end: number): number | undefined {
  const callee = matchAt(CALLEE, bytes, start, end);
  return callee === undefined ? undefined : groupEnd(bytes, start + callee.length, end);
}

/** An opening bracket of any kind, and all up to the one that matches it. */
export function groupEnd(bytes: Uint8Array, start: number, end: number): number | undefined {
  const closers: number[] = [];
  for (let at = start; at < end; at++) {
    const byte = bytes[at]!;
    if (opensQuote(bytes, at)) {
      const after = quotedEnd(bytes, at, end);
      if (after === undefined) return undefined;
      at = after - 1;
    } else if (CLOSERS.has(byte)) closers.push(CLOSERS.get(byte)!);
    else if (CLOSING.has(byte)) {
      if (byte !== closers.pop()) return undefined;
      if (closers.length === 0) return at + 1;
    }
  }
  return undefined;
}

/** How Python prints an object on one line: `<User 7>`, `<function <lambda> at 0x7f3a>`. */
export function reprEnd(bytes: Uint8Array, start: number, end: number): number | undefined {
  if (matchAt(REPR_START, bytes, start, end, 2) === undefined) return undefined;
  const limit = Math.min(end, start + MAX_REPR);
  let depth = 0;
  for (let at = start; at < limit && bytes[at] !== LINE_FEED; at++) {
    if (opensQuote(bytes, at)) at = (quotedEnd(bytes, at, limit) ?? at + 1) - 1;
    else if (bytes[at] === LESS) depth++;
    else if (bytes[at] === GREATER && --depth <= 0) {
      // The text inside is free, so it may hold a `>` of its own, as in `<Edge a -> b>`.
      if (matchAt(AFTER_REPR, bytes, at + 1, end) !== undefined) return at + 1;
    }
  }
  return undefined;
}

/** `/^a.*$/i`, as JavaScript writes it. */
export function regExpEnd(bytes: Uint8Array, start: number, end: number): number | undefined {
  const source = matchAt(REGEXP, bytes, start, end, MAX_REGEXP);
  return source === undefined ? undefined : start + source.length;
}

/** The apostrophe in `O'Brien` opens nothing, but the one after a prefix, as in `b'…'`, does. */
function opensQuote(bytes: Uint8Array, at: number): boolean {
  if (bytes[at] !== QUOTE && bytes[at] !== APOSTROPHE) return false;
  const before = String.fromCharCode(bytes[at - 2] ?? 0, bytes[at - 1] ?? 0);
  return /\W$|\W[bru]$/.test(before);
}

function quotedEnd(bytes: Uint8Array, start: number, end: number): number | undefined {
  for (let at = start + 1; at < end && bytes[at] !== LINE_FEED; at++) {
    if (bytes[at] === BACKSLASH) at++;
    else if (bytes[at] === bytes[start]) return at + 1;
  }
  return undefined;
}
