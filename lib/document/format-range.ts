import { Formatter, type Surroundings } from './formatter';
import { SORT_LIMIT, sortKeys } from './key-order';
import { DEFAULT_OUTPUT, type OutputOptions } from './output-options';
import { slicesOf, type ByteSource, type Work } from './source';

export interface FormatRange extends Surroundings {
  start: number;
  end: number;
}

/** Small, because deep nesting turns a few bytes into a great deal of indentation. */
const STEP = 4096;

/** Writes a range of valid text. To have its keys sorted, it must hold whole values. */
export function* formatRange(
  source: ByteSource,
  range: FormatRange,
  options: Partial<OutputOptions>,
  emit: (part: Uint8Array<ArrayBuffer>) => void,
): Work {
  const { keyOrder } = { ...DEFAULT_OUTPUT, ...options };
  const formatter = new Formatter(options, emit, range);
  if (keyOrder === 'source') {
    for (const slice of slicesOf(source, range.start, range.end)) {
      for (let at = 0; at < slice.length; at += STEP) {
        formatter.write(slice, at, Math.min(at + STEP, slice.length));
        yield;
      }
    }
  } else {
    if (range.end - range.start > SORT_LIMIT) {
      throw new RangeError(`Keys can be sorted in up to ${SORT_LIMIT / 1e6} MB of JSON`);
    }
    yield* writeSorted(source.read(range.start, range.end), keyOrder === 'descending', formatter);
  }
  formatter.finish();
}

function* writeSorted(bytes: Uint8Array, descending: boolean, formatter: Formatter): Work {
  const { cuts, next } = yield* sortKeys(bytes, descending);
  let unpaused = 0;
  for (let piece = 0; piece < next.length; piece = next[piece]!) {
    const end = cuts[piece + 1]!;
    for (let at = cuts[piece]!; at < end; at += STEP) {
      const stop = Math.min(at + STEP, end);
      formatter.write(bytes, at, stop);
      unpaused += stop - at;
      if (unpaused < STEP) continue;
      unpaused = 0;
      yield;
    }
  }
}
