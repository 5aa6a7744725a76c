import { COLON, COMMA, isBlank, isCloser, isOpener, QUOTE, stringEnd, wordEnd } from './bytes';
import type { ByteSource } from './source';

const WINDOW_SIZE = 1 << 20;

/** Where the next bracket, key or scalar of valid text starts; after the last, the text's end. */
export function nextToken(bytes: Uint8Array, from: number): number {
  let at = from;
  while (at < bytes.length) {
    const byte = bytes[at]!;
    if (!isBlank(byte) && byte !== COMMA && byte !== COLON) break;
    at++;
  }
  return at;
}

/** The index just past the token at `start`. */
export function tokenEnd(bytes: Uint8Array, start: number): number {
  const first = bytes[start]!;
  if (first === QUOTE) return stringEnd(bytes, start);
  return isOpener(first) || isCloser(first) ? start + 1 : wordEnd(bytes, start);
}

export interface Visitor {
  /** The tokens that follow lie in `bytes`, which begins at `base` in the source. */
  enter(bytes: Uint8Array, base: number): void;
  /** A string that is longer than the window ends past it: only its beginning is at hand. */
  read(start: number, end: number): void;
}

/** Visits each bracket, key and scalar of valid JSON or JSON Lines, a window at a time. */
export function eachToken(
  source: ByteSource,
  visitor: Visitor,
  onProgress?: (fraction: number) => void,
): void {
  let size = WINDOW_SIZE;
  for (let base = 0; base < source.size;) {
    const bytes = source.read(base, base + size);
    visitor.enter(bytes, base);
    let done = visitWindow(bytes, base + bytes.length === source.size, visitor);
    if (done === 0 && bytes[0] === QUOTE) {
      done = longStringEnd(source, base) - base;
      visitor.read(0, done);
    }
    // Only a number can still be unfinished, and the window grows to hold it.
    size = done === 0 ? size * 4 : WINDOW_SIZE;
    base += done;
    onProgress?.(base / source.size);
  }
}

/** Gives the place of the first token that may go on past the window. */
function visitWindow(bytes: Uint8Array, isLast: boolean, visitor: Visitor): number {
  let at = nextToken(bytes, 0);
  while (at < bytes.length) {
    const end = tokenEnd(bytes, at);
    if (end >= bytes.length && !isLast) break;
    visitor.read(at, end);
    at = nextToken(bytes, end);
  }
  return at;
}

function longStringEnd(source: ByteSource, start: number): number {
  let base = start + 1;
  while (base < source.size) {
    const bytes = source.read(base, base + WINDOW_SIZE);
    // The byte before the window stands for the opening quote.
    const quote = stringEnd(bytes, -1) - 1;
    if (quote < bytes.length) return base + quote + 1;
    base += quote;
  }
  return source.size;
}
