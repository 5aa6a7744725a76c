import fc from 'fast-check';
import { expect, test } from 'vitest';
import { document, mutationsOf, seeded } from '../support/arbitraries';
import { bytesOf, indexed, parses, snapshot } from '../support/documents';

/** A few records, over and over in any order, so that most rows are predicted and some wrongly. */
const repetitive = fc
  .tuple(fc.array(document, { minLength: 1, maxLength: 3 }), fc.array(fc.nat(), { minLength: 6 }))
  .map(([records, order]) => ({
    text: `[${order.map((pick) => records[pick % records.length].text)}]`,
  }));

// No row fits in a chunk of one byte, so none is predicted.
const unpredicted = (bytes, spacing) => snapshot(indexed(bytes, { spacing, sizes: [1] }));

test('gives repeated records the verdict of JSON.parse, and the index that they get unpredicted', () => {
  const texts = fc.oneof(
    repetitive.map(({ text }) => bytesOf(text)),
    { arbitrary: mutationsOf(repetitive), weight: 4 },
  );
  const property = fc.property(texts, fc.constantFrom(150, 32768), (bytes, spacing) => {
    const indexer = indexed(bytes, { spacing });
    expect(indexer.problem === undefined).toBe(parses(bytes));
    expect(snapshot(indexer)).toEqual(unpredicted(bytes, spacing));
  });
  fc.assert(property, seeded(800));
});

test.each([
  ['[[ 1],[ 1],[ 1],[ ]]', undefined],
  ['[[ 1],[ 1],[ 1],[  ]]', undefined],
  ['[[1,1],[1,1],[1,]]', 'trailing-comma'],
  ['[[1],[1],[1],{1}]', 'expected-key'],
  ['[{"a":1},{"a":1},{"a":1},["a":1]]', 'expected-comma'],
  ['[{"a":1},{"a":1},{"a":1},{"a":1]]', 'mismatched-bracket'],
  ['[10,10,10,01]', 'bad-number'],
  ['[1.5,1.5,1.5,1.]', 'bad-number'],
  ['[1e5,1e5,1e5,1e+]', 'bad-number'],
  ['[-1,-1,-1,-]', 'bad-number'],
])('is not misled by what came before in %s', (text, code) => {
  expect(indexed(text).problem?.code).toBe(code);
  expect(snapshot(indexed(text))).toEqual(unpredicted(text));
});

test('stays right once there are more keys than it remembers', () => {
  const members = Array.from(
    { length: 5000 },
    (_, at) => `"k${at % 1500}":[{"a${at % 7}":[${at}]}]`,
  );
  const text = `{${members}}`;
  expect(indexed(text).index.rows).toBe(2 + 5000 * 7);
  expect(snapshot(indexed(text, { spacing: 999 }))).toEqual(unpredicted(text, 999));
});
