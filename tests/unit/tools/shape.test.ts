import fc from 'fast-check';
import { expect, test } from 'vitest';
import { complete, Resumable } from '@/lib/tools/resumable';
import { Inferrer } from '@/lib/tools/shape/infer';
import { seeded } from '../support/arbitraries';
import { cursorOf } from '../support/documents';

const infer = (text, options) => complete(new Inferrer(cursorOf(text, options), options).read());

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

test('gives the sizes that JSON.stringify does, whatever paths are left out', () => {
  fc.assert(
    fc.property(fc.jsonValue(), (value) => {
      const sizeAt = (indent) => Buffer.byteLength(JSON.stringify(value, null, indent));
      expect(
        infer(JSON.stringify(value, null, 5), { maxPaths: 2, spacing: 16, stretchSize: 64 })
          .statistics,
      ).toMatchObject({
        prettySize: sizeAt(2),
        minifiedSize: sizeAt(0),
      });
    }),
    seeded(300),
  );
});

test('says when it left paths out', () => {
  expect(infer('{"a":1,"b":2}', { maxPaths: 3 })).toMatchObject({ capped: false, paths: 3 });
  expect(infer('{"a":1,"b":2}', { maxPaths: 2 })).toMatchObject({ capped: true, paths: 2 });
});

test('reads JSON Lines as an array, with tokens across and beyond its window', () => {
  const { root } = infer(`${'12345.5e+1\n'.repeat(200_000)}"${'é'.repeat(2e6)}"`);
  expect(root.items.types).toMatchObject({ float: 200_000, string: 1 });
});

test.each([
  ['9007199254740991', 53],
  ['-9007199254740991', 53],
  ['9007199254740992', 64],
  ['9223372036854775807', 64],
  ['-9223372036854775808', 64],
  ['9223372036854775808', 65],
  ['-9223372036854775809', 65],
])('holds %s in %i bits', (text, bits) => {
  expect(infer(text).root.integerBits).toBe(bits);
});

test('counts the strings that are a decimal number and nothing else', () => {
  const count = (strings) => infer(JSON.stringify(strings)).root.items.numericStrings;
  expect(count(['0', '-1', '9.50', '0.1'])).toBe(4);
  expect(count(['', '-', '01', '1.', '.5', '1e3', '1 ', '1.2.3'])).toBe(0);
});

test('has the first paths after one step, and a key of the last item at the end', () => {
  const inferrer = new Inferrer(cursorOf(`[${'{"a":1},'.repeat(300_000)}{"late":1}]`));
  const work = new Resumable(inferrer.read());
  expect(work.advance(0)).toBeLessThan(0.5);
  expect([...inferrer.root.items.fields.keys()]).toEqual(['a']);
  expect([...work.finish().root.items.fields.keys()]).toEqual(['a', 'late']);
});
