import fc from 'fast-check';
import { expect, test } from 'vitest';
import { sourceOf } from '@/lib/document/source';
import { inferShape } from '@/lib/tools/shape/infer';
import { seeded } from '../support/arbitraries';
import { bytesOf } from '../support/documents';

const infer = (text, options) => inferShape(sourceOf(bytesOf(text)), options);

test('merges the items of an array', () => {
  const text = '[{"a":1,"b":"12"},{"a":null},{"a":9007199254740993,"c":[1.5,2]}]';
  const { items } = infer(text).root;
  expect([...items.fields.keys()]).toEqual(['a', 'b', 'c']);
  expect(items.fields.get('a')).toMatchObject({
    types: { integer: 2, null: 1 },
    integerBits: 64,
    examples: ['1', 'null', '9007199254740993'],
    bytes: 21,
    offset: 6,
  });
  expect(items.fields.get('b')).toMatchObject({ count: 1, numericStrings: 1 });
  expect(items.fields.get('c').lengths).toEqual({ least: 2, most: 2, total: 2 });
});

test('counts a duplicate key once for its object', () => {
  const { items } = infer('[{"k":1,"k":"x"},{}]').root;
  expect(items.fields.get('k')).toMatchObject({ count: 1, types: { integer: 1, string: 1 } });
});

test('gives the sizes that JSON.stringify does, whatever is sampled', () => {
  fc.assert(
    fc.property(fc.jsonValue(), (value) => {
      const sizeAt = (indent) => Buffer.byteLength(JSON.stringify(value, null, indent));
      expect(infer(JSON.stringify(value, null, 5), { sample: 1 }).statistics).toMatchObject({
        prettySize: sizeAt(2),
        minifiedSize: sizeAt(0),
      });
    }),
    seeded(300),
  );
});

test('says when it sampled, and when it left paths out', () => {
  expect(infer('[1,2,"x"]', { sample: 3 })).toMatchObject({ sampled: false, capped: false });
  const { sampled, root, statistics } = infer('[1,2,"x"]', { sample: 2 });
  expect([sampled, root.items.types, statistics.counts.string]).toEqual([true, { integer: 2 }, 1]);
  expect(infer('{"a":1,"b":2}', { maxPaths: 2 })).toMatchObject({ capped: true, paths: 2 });
});

test('reads JSON Lines as an array, with tokens across and beyond its window', () => {
  const { root } = infer(`${'12345.5e+1\n'.repeat(200_000)}"${'é'.repeat(2e6)}"`, {
    sample: Infinity,
  });
  expect(root.items.types).toEqual({ float: 200_000, string: 1 });
});
