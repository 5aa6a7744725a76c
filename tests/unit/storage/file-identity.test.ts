import { createHash } from 'node:crypto';
import { expect, test } from 'vitest';
import { digestOf, identityOf, isSameVersion } from '@/lib/storage/file-identity';

const SIZE = 2_500_000;

function identity({ size = SIZE, lastModified = 1, changed = -1 } = {}) {
  const bytes = new Uint8Array(size).fill(1);
  bytes[changed] = 2;
  return identityOf(new File([bytes], 'a.json', { lastModified }));
}

test.each([
  [{}, true],
  [{ size: SIZE + 1 }, false],
  [{ lastModified: 2 }, false],
  [{ changed: 0 }, false],
  [{ changed: SIZE - 1 }, false],
])('takes a file that differs by %j for the same version: %s', async (difference, same) => {
  expect(isSameVersion(await identity(), await identity(difference))).toBe(same);
});

test('digests the bytes of a Blob, whatever parts it is made of', async () => {
  const bytes = Uint8Array.from({ length: SIZE }, (_, at) => at % 251);
  let chain = Buffer.alloc(32);
  for (let at = 0; at < SIZE; at += 2 ** 20) {
    chain = createHash('sha256')
      .update(chain)
      .update(bytes.subarray(at, at + 2 ** 20))
      .digest();
  }
  const parts = [bytes.subarray(0, 7), bytes.subarray(7, 1_500_000), bytes.subarray(1_500_000)];
  expect(await digestOf(new Blob(parts))).toBe(chain.toString('base64'));
});
