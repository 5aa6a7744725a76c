/**
 * V8 copies to and from shared memory a word at a time only if both places are alike modulo this,
 * and otherwise ten times as slowly. So buffers keep each byte at its offset modulo this.
 */
export const WORD_SIZE = 8;

/** A document's bytes, which only ever grow. Reading is synchronous, as it is in a worker. */
export interface ByteSource {
  readonly size: number;
  /** Stops early at the end of the source. */
  read(start: number, end: number): Uint8Array;
  /** Spares a copy, where a source can. Gives how many bytes there were. */
  readInto?(target: Uint8Array, start: number): number;
}

export function sourceOf(bytes: Uint8Array): ByteSource {
  return { size: bytes.length, read: (start, end) => bytes.subarray(start, end) };
}

/** Fills `target` from an offset, and gives how many bytes there were. */
export function readInto(source: ByteSource, target: Uint8Array, start: number): number {
  if (source.readInto) return source.readInto(target, start);
  const bytes = source.read(start, start + target.length);
  target.set(bytes);
  return bytes.length;
}

const SLICE_SIZE = 1024 * 1024;

/** A range of the source, in slices that keep memory flat. */
export function* slicesOf(source: ByteSource, start: number, end: number): Generator<Uint8Array> {
  for (let at = start; at < end; at += SLICE_SIZE) {
    yield source.read(at, Math.min(at + SLICE_SIZE, end));
  }
}

/** Long work, which yields wherever it may be paused. */
export type Work<Result = void> = Generator<void, Result>;
