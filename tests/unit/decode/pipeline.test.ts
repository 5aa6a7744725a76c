import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { readAll } from '@/lib/decode/chunks';
import { gunzip } from '@/lib/decode/gzip';
import { decode } from '@/lib/decode/pipeline';
import { indexed, wasm } from '../support/documents';

const TEXT = '{"name":"Zoë 😀","id":9007199254740993}';

async function decoded(bytes, given = {}) {
  const result = await decode(new Uint8Array(Buffer.from(bytes)), given, wasm);
  return { ...result, json: result.json && Buffer.concat(result.json).toString() };
}

function utf32(text, write) {
  const points = [...text].map((character) => character.codePointAt(0));
  const bytes = Buffer.alloc(points.length * 4);
  points.forEach((point, at) => bytes[write](point, at * 4));
  return bytes;
}

const ENCODERS = {
  'utf-8': (text) => Buffer.from(text),
  'utf-16le': (text) => Buffer.from(text, 'utf16le'),
  'utf-16be': (text) => Buffer.from(text, 'utf16le').swap16(),
  'utf-32le': (text) => utf32(text, 'writeUInt32LE'),
  'utf-32be': (text) => utf32(text, 'writeUInt32BE'),
};

test.each(Object.keys(ENCODERS))('reads %s with and without a byte order mark', async (name) => {
  for (const text of [TEXT, '7', '"日本"']) {
    for (const mark of ['', '\ufeff']) {
      const result = await decoded(ENCODERS[name](mark + text));
      expect(result).toMatchObject({ json: text, format: 'json', encoding: { name } });
    }
  }
});

test.each(['[1]\n\n[2]\n', '\x1e[1]\n\x1e[2]\n', '[1][2]', 'data: [1]\n\ndata: [2]\n\n'])(
  'makes two records of %j',
  async (text) => {
    const { json } = await decoded(text);
    expect(indexed(json, { lines: true }).index.records).toBe(2);
  },
);

test('reads a declared legacy charset', async () => {
  const bytes = [0x22, 0x93, 0xfa, 0x96, 0x7b, 0x22];
  const result = await decoded(bytes, { contentType: 'application/json; charset=Shift_JIS' });
  expect(result).toMatchObject({ json: '"日本"', encoding: { source: 'declared' } });
});

test('says that it guessed at bytes that are not UTF-8, and takes a choice', async () => {
  const bytes = [0x22, 0xe4, 0xe0, 0x22];
  expect(await decoded(bytes)).toMatchObject({ json: '"äà"', encoding: { source: 'guess' } });
  expect((await decoded(bytes, { encoding: 'windows-1251' })).json).toBe('"да"');
});

test('does not take a body cut inside a character for another encoding', async () => {
  const result = await decoded(Buffer.from('["é","é').subarray(0, -1));
  expect(result).toMatchObject({ json: undefined, encoding: { name: 'utf-8' } });
});

test('opens a gzip, and names a damaged one', async () => {
  const packed = gzipSync(ENCODERS['utf-16le'](TEXT));
  expect(await decoded(packed)).toMatchObject({ json: TEXT, gzip: true });
  expect((await decoded(packed.subarray(0, -9))).findings[0].code).toBe('gzip-damaged');
});

test('refuses a gzip that expands past the limit, and not one that reaches it', async () => {
  const packed = gzipSync(Buffer.alloc(1_000_000));
  expect(await readAll(gunzip([packed], 1_000_000))).toHaveLength(1_000_000);
  await expect(readAll(gunzip([packed], 999_999))).rejects.toThrow('gzip-too-large');
});
