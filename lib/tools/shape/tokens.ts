import * as Byte from '../../document/bytes';
import type { ByteSource } from '../../document/source';

const WINDOW_SIZE = 1 << 20;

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
    if (done === 0 && bytes[0] === Byte.QUOTE) {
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
  let at = 0;
  while (at < bytes.length) {
    const first = bytes[at]!;
    if (Byte.isBlank(first) || first === Byte.COMMA || first === Byte.COLON) {
      at++;
      continue;
    }
    const end = tokenEnd(bytes, at);
    if (end >= bytes.length && !isLast) break;
    visitor.read(at, end);
    at = end;
  }
  return at;
}

function tokenEnd(bytes: Uint8Array, start: number): number {
  const first = bytes[start]!;
  if (Byte.isOpener(first) || Byte.isCloser(first)) return start + 1;
  return first === Byte.QUOTE ? Byte.stringEnd(bytes, start) : Byte.wordEnd(bytes, start);
}

function longStringEnd(source: ByteSource, start: number): number {
  let base = start + 1;
  while (base < source.size) {
    const bytes = source.read(base, base + WINDOW_SIZE);
    // The byte before the window stands for the opening quote.
    const quote = Byte.stringEnd(bytes, -1) - 1;
    if (quote < bytes.length) return base + quote + 1;
    base += quote;
  }
  return source.size;
}
