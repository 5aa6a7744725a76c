import { randomBytes } from 'node:crypto';
import { gzipSync } from 'node:zlib';
import { encode as encodeMsgpack } from '@msgpack/msgpack';
import { Encoder } from 'cbor-x/encode';
import { describe, expect, test } from 'vitest';
import { readAll } from '@/lib/decode/chunks';
import { FORMATS } from '@/lib/decode/formats';
import { gunzip } from '@/lib/decode/gzip';
import { planStream, StreamConversion } from '@/lib/decode/stream';

const hex = (text) => Buffer.from(text.replaceAll(' ', ''), 'hex');
const textOf = (parts) => Buffer.concat(parts).toString();

function* chunksOf(bytes, size) {
  for (let at = 0; at < bytes.length; at += size) yield bytes.subarray(at, at + size);
}

/** Converts an input in two stretches, the first of which ends at `cut`. */
async function convertCut(format, bytes, cut) {
  const converter = await FORMATS.find(({ id }) => id === format).load();
  const stream = converter.open({ format, guessed: false, size: bytes.length });
  const { used, json } = stream.write({ bytes: bytes.subarray(0, cut), offset: 0, isLast: false });
  const rest = stream.write({ bytes: bytes.subarray(used), offset: used, isLast: true });
  return {
    json: textOf([...json, ...rest.json]),
    places: stream.findings.map(({ start }) => start),
  };
}

test.each([
  [
    'cbor',
    hex('d9d9f7 bf 7f61616162ff 82 c249010000000000000000 f93c00 8101 61ff ff 01 8201'),
    '{"ab":[18446744073709551616,1.0],"$key:[1]":{"$invalidText":"/w=="}}\n1',
    [27, 31],
  ],
  [
    'msgpack',
    hex('82 a2c3a9 cd0100 c0 c40101 90'),
    '{"é":256,"$key:null":{"$bytes":"AQ=="}}\n[]',
    [],
  ],
  ['cbor-x', hex('d9dfff 83 19e000 816161 01 02 d9e000 81 03'), '{"a":1}\n2\n{"a":3}', []],
])('converts %s alike wherever a stretch ends', async (format, bytes, json, places) => {
  for (let cut = 0; cut <= bytes.length; cut++) {
    expect(await convertCut(format, bytes, cut), `cut at ${cut}`).toEqual({ json, places });
  }
});

test('converts a table alike wherever a stretch ends below its header', async () => {
  const bytes = Buffer.from('a,b\r\n1,2\r\n"é\r\n""x""",😀\r\n3\r\n"4",5');
  const json =
    '[\n{"a":"1","b":"2"},\n{"a":"é\\r\\n\\"x\\"","b":"😀"},\n{"a":"3"},\n{"a":"4","b":"5"}\n]';
  for (let cut = 10; cut <= bytes.length; cut++) {
    expect(await convertCut('csv', bytes, cut), `cut at ${cut}`).toEqual({ json, places: [28] });
  }
});

describe('a stream of several stretches', () => {
  const RECORDS = Array.from({ length: 3000 }, (_, id) => ({
    id: `${id}`,
    note: 'é'.repeat(id === 7 ? 1e6 : 300),
  }));
  const rows = (separator) => RECORDS.map(({ id, note }) => `${id}${separator}${note}\n`).join('');

  async function convert(input, given = {}) {
    const bytes = new Uint8Array(Buffer.from(input));
    const plan = await planStream(bytes.subarray(0, 1 << 20), given, bytes.length);
    const conversion = new StreamConversion(plan);
    const json = await readAll(conversion.convert(chunksOf(bytes, 70_001)));
    return { format: plan.format, json: textOf([json]), findings: conversion.findings };
  }

  test.each([
    ['cbor', () => new Encoder({ useRecords: false }).encode([0, ...RECORDS]).subarray(), [0]],
    ['msgpack', () => encodeMsgpack([0, ...RECORDS]), [0]],
    ['csv', () => `id,note\n${rows(',')}`, []],
  ])('is recognized as %s by its head, and converted', async (format, inputOf, lead) => {
    const result = await convert(inputOf());
    expect(result.format).toBe(format);
    expect(JSON.parse(result.json)).toEqual([...lead, ...RECORDS]);
  });

  test('names the line of a late fault in a table', async () => {
    const converting = convert(`id,note\n${rows(',')}1,"x"y\n2,z\n`, { format: 'csv' });
    const finding = { code: 'table-unclosed-quote', line: 3002, column: 3 };
    await expect(converting).rejects.toMatchObject({ finding });
  });

  test('reads quotes as characters from the first row of TSV that needs it', async () => {
    const { json, findings } = await convert(`id\tnote\n${rows('\t')}1\t"x"y\n2\tz\n`, {
      format: 'tsv',
    });
    expect(JSON.parse(json).slice(-2)).toEqual([
      { id: '1', note: '"x"y' },
      { id: '2', note: 'z' },
    ]);
    expect(findings).toMatchObject([{ code: 'table-plain-quotes-later', line: 3002 }]);
  });
});

describe('a gzip', () => {
  test('may be several joined together, cut anywhere', async () => {
    const packed = Buffer.concat(['[1]\n', '', '[2]\n'].map((text) => gzipSync(text)));
    for (const size of [1, 2, 7, 100]) {
      expect(textOf([await readAll(gunzip(chunksOf(packed, size), 100))])).toBe('[1]\n[2]\n');
    }
  });

  test('may hold the sign of a gzip as data', async () => {
    const data = Buffer.concat([randomBytes(99), hex('1f8b08 1f8b'), randomBytes(99), hex('1f')]);
    const unpacked = await readAll(gunzip(chunksOf(gzipSync(data, { level: 0 }), 5), 1000));
    expect(Buffer.from(unpacked)).toEqual(data);
  });

  test('that is on course to pass the limit is refused long before it does', async () => {
    const member = gzipSync(Buffer.alloc(10_000_000));
    let unpacked = 0;
    const unpacking = (async () => {
      for await (const part of gunzip(Array(5000).fill(member), 32e9, 5000 * member.length)) {
        unpacked += part.length;
      }
    })();
    await expect(unpacking).rejects.toThrow('gzip-too-large');
    expect(unpacked).toBeLessThan(300_000_000);
  });
});
