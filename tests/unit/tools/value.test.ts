import fc from 'fast-check';
import { expect, test } from 'vitest';
import { areEqual } from '@/lib/tools/value/equal';
import {
  canonicalNumber,
  compareNumbers,
  isInteger,
  survivesAsDouble,
} from '@/lib/tools/value/numbers';
import { parseValue } from '@/lib/tools/value/parse';
import { numberOf } from '@/lib/tools/value/value';
import { writeValue } from '@/lib/tools/value/write';
import { document, seeded } from '../support/arbitraries';

const read = (text) => parseValue(text).value;

test('reading and writing keeps what JSON.parse sees', () => {
  fc.assert(
    fc.property(document, ({ text }) => {
      expect(JSON.parse(writeValue(read(text)))).toEqual(JSON.parse(text));
    }),
    seeded(500),
  );
});

test('keeps digits and key order, and counts duplicate keys', () => {
  const text = '{"b":[1.0,-0,1E400,9007199254740993],"2":{},"__proto__":null}';
  expect(writeValue(read(text))).toBe(text);
  expect(parseValue('{"k":1,"k":2}\n3')).toMatchObject({ duplicates: 1, records: 2 });
});

test('handles 10,000 levels', () => {
  const text = '['.repeat(10_000) + ']'.repeat(10_000);
  expect(writeValue(read(text))).toBe(text);
  expect(areEqual(read(text), read(text))).toBe(true);
});

test('orders numbers exactly', () => {
  const ranks = [
    ['-1E400'],
    ['-10', '-1e1'],
    ['-0', '0', '0.00e9'],
    ['1e-400'],
    ['0.1', '1E-1', '0.10'],
    ['1', '1.0', '10e-1'],
    ['9007199254740992'],
    ['9007199254740993', '9.007199254740993e+15'],
    ['1e+21'],
  ].flatMap((texts, rank) => texts.map((text) => [numberOf(text), rank]));
  for (const [a, rankA] of ranks) {
    for (const [b, rankB] of ranks) {
      expect(compareNumbers(a, b)).toBe(Math.sign(rankA - rankB));
      expect(canonicalNumber(a) === canonicalNumber(b)).toBe(rankA === rankB);
    }
  }
});

test('knows integers, and what a double would change', () => {
  const facts = (text) => [isInteger(numberOf(text)), survivesAsDouble(numberOf(text))];
  expect(['0', '14.0', '0.1', '9007199254740993', '1E400'].map(facts)).toEqual([
    [true, true],
    [true, true],
    [false, true],
    [true, false],
    [true, false],
  ]);
});

test('compares documents by meaning', () => {
  expect(areEqual(read('{"a":1.0,"b":[null]}'), read('{"b":[null],"a":1}'))).toBe(true);
  expect(areEqual(read('[9007199254740993]'), read('[9007199254740992]'))).toBe(false);
  expect(areEqual(read('{"a":null}'), read('{"b":null}'))).toBe(false);
});
