import { Encoder } from 'cbor-x/encode';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { read } from '../support/decoding';

const NAMED = { fileName: 'a.cbor' };
const hex = (text) => Buffer.from(text.replaceAll(' ', ''), 'hex');
const encode = (value, options = {}) => Buffer.from(new Encoder(options).encode(value));
const USERS = Array.from({ length: 3000 }, (_, id) => ({ id, name: `Zoë ${id}`, role: 'reader' }));

test('warns of a record whose keys were shared and not written', async () => {
  const { json, findings } = await read(hex('d9e000 81 02'), NAMED);
  expect(json).toBe('{"$tag":57344,"value":[2]}');
  expect(findings).toMatchObject([{ code: 'cbor-tags-kept', severity: 'warning' }]);
});

test.each([
  ['records', {}],
  ['packed values', { pack: true }],
  ['bundled strings', { bundleStrings: true }],
  ['shared values', { structuredClone: true }],
])('gives back the objects that were encoded with %s', async (_, options) => {
  const property = fc.asyncProperty(fc.jsonValue({ stringUnit: 'grapheme' }), async (drawn) => {
    const value = JSON.parse(JSON.stringify(drawn));
    const object = { first: value, second: [value, value] };
    const { format, json } = await read(encode(object, options), NAMED);
    expect([format, json]).toEqual(['cbor-x', JSON.stringify(object)]);
  });
  await fc.assert(property, { seed: 1, numRuns: 100 });
  expect((await read(encode(USERS, options))).json).toBe(JSON.stringify(USERS));
});

test('writes what JSON lacks in the forms of plain CBOR, with every digit', async () => {
  const value = {
    id: 2n ** 64n + 1n,
    ms: 1_700_000_000_000,
    at: new Date('2024-03-05T01:02:03.456Z'),
    set: new Set([1]),
    map: new Map([
      ['b', 1],
      [2, undefined],
    ]),
    typed: [new Float32Array([1.5, NaN]), new BigInt64Array([-(2n ** 63n)]), new Uint8Array([7])],
    bytes: Buffer.from([1]),
    $tag: 0,
  };
  expect((await read(encode(value), NAMED)).json).toBe(
    '{"id":18446744073709551617,"ms":1700000000000,"at":{"$timestamp":"2024-03-05T01:02:03.456Z"},' +
      '"set":[1],"map":{"b":1,"$key:2":{"$undefined":true}},' +
      '"typed":[[1.5,{"$float":"NaN"}],[-9223372036854775808],[7]],"bytes":{"$bytes":"AQ=="},"$$tag":0}',
  );
});

test('keeps the order of a record’s keys, its duplicates and __proto__', async () => {
  const record = 'd9dfff 86 19e000 84 6162 6132 6162 695f5f70726f746f5f5f 01 02 03 04';
  expect((await read(hex(record), NAMED)).json).toBe('{"b":1,"2":2,"b":3,"__proto__":4}');
});

test('reads a sequence, whose items share their records but not their references', async () => {
  const encoder = new Encoder({ sequential: true });
  const records = [1, 2].map((id) => Buffer.from(encoder.encode({ id })));
  expect((await read(Buffer.concat(records), NAMED)).json).toBe('{"id":1}\n{"id":2}');
  const twice = (inner) => encode([inner, inner], { structuredClone: true });
  expect((await read(Buffer.concat([twice([1]), twice([2])]), NAMED)).json).toBe(
    '[[1],[1]]\n[[2],[2]]',
  );
});

test('shows the tags when plain CBOR is chosen', async () => {
  expect(await read(encode({ id: 7 }), { format: 'cbor' })).toMatchObject({
    format: 'cbor',
    json: '{"$tag":57343,"value":[57344,["id"],7]}',
  });
});

test.each([
  ['a float that is whole', 'd81c 81 f93c00', '{"$tag":28,"value":[1.0]}'],
  ['a typed array with a byte too many', 'd845 43 010002', '{"$tag":69,"value":{"$bytes":"AQAC"}}'],
  ['a string in chunks', 'd81c 7f6161ff', '{"$tag":28,"value":"a"}'],
])('keeps the tags around %s, which cbor-x would alter or refuse', async (_, bytes, json) => {
  expect((await read(hex(bytes), NAMED)).json).toBe(json);
});

test('refuses a cycle', async () => {
  const loop = { items: [] };
  loop.items.push(loop);
  const result = await read(encode(loop, { structuredClone: true }), NAMED);
  expect(result).toMatchObject({ json: undefined, codes: ['cbor-cycle'] });
});

test('refuses shared values that expand a billion times', async () => {
  let value = ['laugh'.repeat(200)];
  for (let level = 0; level < 30; level++) value = [value, value];
  const result = await read(encode(value, { structuredClone: true }), NAMED);
  expect(result).toMatchObject({ json: undefined, codes: ['expansion-too-large'] });
});
