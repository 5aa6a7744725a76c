import { isUtf8 } from 'node:buffer';
import { encode as encodeMsgpack } from '@msgpack/msgpack';
import { Encoder } from 'cbor-x/encode';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { isUtf8Text } from '@/lib/decode/binary/utf8';
import { decode } from '@/lib/decode/pipeline';
import { wasm } from '../support/documents';

const cborEncoder = new Encoder({ useRecords: false, variableMapSize: true });
const ENCODERS = { cbor: (value) => cborEncoder.encode(value), msgpack: encodeMsgpack };
const hex = (text) => Buffer.from(text.replaceAll(' ', ''), 'hex');

async function read(bytes, given = {}) {
  const result = await decode(new Uint8Array(bytes), given, wasm);
  return { ...result, json: result.json && Buffer.concat(result.json).toString() };
}

describe('CBOR', () => {
  test.each([
    [
      '64-bit integers',
      '82 1bffffffffffffffff 3bffffffffffffffff',
      '[18446744073709551615,-18446744073709551616]',
    ],
    ['bignums', '82 c249010000000000000000 c340', '[18446744073709551616,-1]'],
    ['floats apart from integers', '84 01 f93c00 f98000 fb7e37e43c8800759c', '[1,1.0,-0.0,1e+300]'],
    ['order and duplicate keys', 'a3 616201 613202 616203', '{"b":1,"2":2,"b":3}'],
    ['indefinite lengths', 'bf 7f61616162ff 9f01ff ff', '{"ab":[1]}'],
    ['bytes', '83 40 4101 420102', '[{"$bytes":""},{"$bytes":"AQ=="},{"$bytes":"AQI="}]'],
    ['tags uninterpreted', 'd90102 81 c100', '{"$tag":258,"value":[{"$tag":1,"value":0}]}'],
    [
      'values that JSON lacks',
      '83 f7 f0 f9fc00',
      '[{"$undefined":true},{"$simple":16},{"$float":"-Infinity"}]',
    ],
    ['keys that are not text', 'a3 0100 613100 81616100', '{"$key:1":0,"1":0,"$key:[\\"a\\"]":0}'],
    ['text keys apart from the forms', 'a2 6424746167 00 6424726566 00', '{"$$tag":0,"$ref":0}'],
    ['control characters and a leading U+FEFF', '66 efbbbf 00 22 0a', '"\ufeff\\u0000\\"\\n"'],
    ['a sequence as records', '01 a0 80', '1\n{}\n[]'],
  ])('keeps %s', async (_, bytes, json) => {
    expect(await read(hex(bytes), { format: 'cbor' })).toMatchObject({ json, findings: [] });
  });

  test('leaves a bignum of more than 4,096 bytes as a tag', async () => {
    const { json } = await read(hex('c2591001' + '01'.repeat(4097)), { format: 'cbor' });
    expect(JSON.parse(json)).toEqual({
      $tag: 2,
      value: { $bytes: Buffer.alloc(4097, 1).toString('base64') },
    });
  });
});

describe('MessagePack', () => {
  test.each([
    [
      '64-bit integers',
      '92 cfffffffffffffffff d38000000000000000',
      '[18446744073709551615,-9223372036854775808]',
    ],
    ['floats apart from integers', '93 01 ca3f800000 ca80000000', '[1,1.0,-0.0]'],
    [
      'order, duplicate and nil keys',
      '84 a16201 a13202 a16203 c004',
      '{"b":1,"2":2,"b":3,"$key:null":4}',
    ],
    [
      'the nanoseconds of a timestamp',
      'd7ff 00000004 00000001',
      '{"$timestamp":"1970-01-01T00:00:01.000000001Z"}',
    ],
    ['a malformed timestamp as an extension', 'd4ff01', '{"$ext":-1,"data":"AQ=="}'],
    ['concatenated values as records', '80 90 ff', '{}\n[]\n-1'],
  ])('keeps %s', async (_, bytes, json) => {
    expect(await read(hex(bytes), { format: 'msgpack' })).toMatchObject({ json, findings: [] });
  });

  test('keeps text that is not UTF-8 as bytes, with a warning', async () => {
    expect(await read(hex('91 a1e9'), { format: 'msgpack' })).toMatchObject({
      json: '[{"$invalidText":"6Q=="}]',
      findings: [{ code: 'binary-invalid-text', start: 1, end: 3 }],
    });
  });
});

test.each([
  ['cbor', 'binary-empty', 0, ''],
  ['cbor', 'binary-length', 1, '81 5bffffffffffffffff'],
  ['cbor', 'binary-length', 0, 'bb0000000100000000 00'],
  ['cbor', 'binary-truncated', 2, '9f 01'],
  ['cbor', 'binary-unexpected-byte', 1, '81 ff'],
  ['cbor', 'binary-unexpected-byte', 2, 'bf 01 ff'],
  ['cbor', 'binary-unexpected-byte', 1, '7f 4100 ff'],
  ['cbor', 'binary-unexpected-byte', 0, 'f814'],
  ['cbor', 'binary-key-too-deep', 5, 'a1'.repeat(40) + '00'.repeat(41)],
  ['msgpack', 'binary-length', 0, 'ddffffffff'],
  ['msgpack', 'binary-length', 1, '91 c6ffffffff 00'],
  ['msgpack', 'binary-unexpected-byte', 1, '91 c1'],
])('refuses %s with %s at byte %i', async (format, code, start, bytes) => {
  expect(await read(hex(bytes), { format })).toMatchObject({
    json: undefined,
    findings: [{ code, start }],
  });
});

test.each([
  ['cbor', '81'],
  ['msgpack', '91'],
])('reads 10,000 levels of %s and no more', async (format, array) => {
  const nested = (depth) => read(hex(array.repeat(depth) + '00'), { format });
  expect((await nested(10_000)).json).toBe(`${'['.repeat(10_000)}0${']'.repeat(10_000)}`);
  expect((await nested(10_001)).findings).toMatchObject([
    { code: 'binary-too-deep', start: 10_000 },
  ]);
});

test('keeps the records before a damaged one', async () => {
  expect(await read(hex('8101 8102 820319'), { fileName: 'log.cbor' })).toMatchObject({
    json: '[1]\n[2]',
    findings: [{ code: 'binary-truncated', severity: 'error', start: 6 }],
  });
});

describe.each(['cbor', 'msgpack'])('%s', (format) => {
  test('gives back what an independent encoder wrote', async () => {
    const values = fc.jsonValue({ stringUnit: 'grapheme' }).map((value) => JSON.stringify(value));
    const property = fc.asyncProperty(values, async (text) => {
      const { json } = await read(ENCODERS[format](JSON.parse(text)), { format });
      expect(JSON.parse(json)).toEqual(JSON.parse(text));
    });
    await fc.assert(property, { seed: 1, numRuns: 300 });
  });

  test('is recognized unannounced, and written whole across parts', async () => {
    const records = Array.from({ length: 3000 }, (_, id) => ({ id, name: `Zoë "${id}"` }));
    expect(await read(ENCODERS[format](records))).toMatchObject({
      format,
      json: JSON.stringify(records),
    });
  });

  test('gives way to an error sent as text under its type', async () => {
    const given = { contentType: `application/${format}` };
    expect((await read(Buffer.from('{"error":"no"}\n'), given)).format).toBe('json');
    expect((await read(Buffer.from('Bad gateway'), given)).findings).toMatchObject([
      { code: 'binary-is-text' },
    ]);
  });
});

test.each([
  ['Latin-1 text that is a well-formed CBOR map', Buffer.from('¡Ahah', 'latin1')],
  ['Windows text that is a well-formed MessagePack array', Buffer.from('\x93abc', 'latin1')],
  ['an array with bytes after it', hex('9101 c0')],
  ['a lone number', hex('f93c00')],
])('does not take %s for a binary format', async (_, bytes) => {
  expect(['cbor', 'msgpack']).not.toContain((await read(bytes)).format);
});

test('judges UTF-8 as Node does', () => {
  const edges = fc.constantFrom(
    0x41,
    0x80,
    0x8f,
    0x90,
    0x9f,
    0xa0,
    0xbf,
    0xc1,
    0xc2,
    0xe0,
    0xed,
    0xf0,
    0xf4,
    0xf8,
    0xff,
  );
  const samples = fc.array(edges, { maxLength: 4 }).map((bytes) => Uint8Array.from(bytes));
  fc.assert(
    fc.property(samples, (bytes) => isUtf8Text(bytes) === isUtf8(bytes)),
    { seed: 1, numRuns: 20_000 },
  );
});
