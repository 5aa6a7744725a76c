import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { readAll } from '@/lib/decode/chunks';
import { detectEncoding } from '@/lib/decode/encoding';
import { gunzip } from '@/lib/decode/gzip';

const latin1 = (text) => Buffer.from(text, 'latin1');
const declared = { contentType: 'application/json; charset="Shift_JIS"' };

test.each([
  ['a declared charset', latin1('"\x93\xfa"'), declared, 'shift_jis', 'declared'],
  ['declared bytes that pass for UTF-8', latin1('"\xc3\xa9"'), declared, 'shift_jis', 'declared'],
  ['JSON cut inside a character', latin1('["caf\xc3'), {}, 'utf-8', 'default'],
  ['a table that ends in a legacy accent', latin1('a\ncaf\xe9'), {}, 'windows-1252', 'guess'],
  ['UTF-8 with one bad byte', latin1('"\xc3\xa9\xc3\xa9\xff"'), {}, 'utf-8', 'guess'],
])('recognises %s', (_, bytes, hints, name, source) => {
  expect(detectEncoding(bytes, hints)).toEqual({ name, source });
});

test('refuses a gzip that expands past the limit, and takes one that just fits', async () => {
  const packed = gzipSync(Buffer.alloc(100_000));
  expect(await readAll(gunzip([packed], 100_000))).toHaveLength(100_000);
  await expect(readAll(gunzip([packed], 99_999))).rejects.toThrow('gzip-too-large');
});
