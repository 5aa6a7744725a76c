import { expect, test, vi } from 'vitest';
import { sourceOf } from '@/lib/document/source';
import { BROKEN, FILLED, RING_SIZE } from '@/lib/engine/feed';
import { ReadAhead } from '@/lib/engine/read-ahead';

const BYTES = new Uint8Array(RING_SIZE).map((_, at) => at % 251);

/** Reads ranges, and tells how many of them did not come from the stream. */
function directReadsOf(ranges, { breaks = false } = {}) {
  const direct = { size: BYTES.length, read: vi.fn(sourceOf(BYTES).read) };
  const source = new ReadAhead(new Blob([BYTES]), direct, ({ ring, marks }) => {
    if (!breaks) ring.set(BYTES);
    marks[FILLED] = breaks ? BROKEN : BigInt(BYTES.length);
  });
  for (const [start, end] of ranges) {
    expect(Buffer.compare(source.read(start, end), BYTES.subarray(start, end))).toBe(0);
  }
  return direct.read.mock.calls.length;
}

const STRETCHES = Array.from({ length: 20 }, (_, at) => [at * 50_000, (at + 1) * 50_000]);

test('streams a pass after its first few reads', () => {
  expect(directReadsOf(STRETCHES)).toBe(3);
});

test('streams a pass that steps back for the values that cross its stretches', () => {
  const ranges = STRETCHES.flatMap(([start, end]) => [
    [start, end],
    [Math.max(start - 300, 0), start + 200],
  ]);
  expect(directReadsOf(ranges)).toBeLessThan(8);
});

test.each([
  ['far apart', [0, 1e6, 2e6, 3e6, 4e6]],
  ['backwards', [4000, 3000, 2000, 1000, 0]],
  ['of one place', [1000, 1000, 1000, 1000, 1000]],
])('streams nothing for reads %s', (_, starts) => {
  expect(directReadsOf(starts.map((start) => [start, start + 100]))).toBe(starts.length);
});

test('reads directly when the stream has broken', () => {
  expect(directReadsOf(STRETCHES, { breaks: true })).toBe(STRETCHES.length);
});
