import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { BlobSource } from '@/lib/engine/blob-source';

vi.stubGlobal('FileReaderSync', class {});
const BYTES = new Uint8Array(200_000).map((_, at) => at % 251);

test('gives any range of chunks of any sizes, joined or not', async () => {
  const offsets = (least, most) =>
    fc
      .array(fc.nat(BYTES.length), { minLength: least, maxLength: most })
      .map((all) => all.sort((one, other) => one - other));
  const property = fc.asyncProperty(offsets(0, 12), offsets(2, 2), async (cuts, [start, end]) => {
    fc.pre(start < end);
    const source = new BlobSource();
    [...cuts, BYTES.length].forEach((cut) =>
      source.append(new Blob([BYTES.subarray(source.size, cut)])),
    );
    const bytes = Buffer.from(await source.slice(start, end).arrayBuffer());
    expect(bytes.equals(BYTES.subarray(start, end))).toBe(true);
  });
  await fc.assert(property, { seed: 1, numRuns: 200 });
});
