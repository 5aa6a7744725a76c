import fc from 'fast-check';
import { expect, test } from 'vitest';
import { findJson } from '@/lib/decode/find-json';
import { scanValue } from '@/lib/decode/scan-value';

function found(text) {
  const finding = findJson(text);
  if (finding.kind === 'none') return ['none'];
  const slices = finding.kind === 'valid' ? finding.slices : [finding.slice];
  return [finding.kind, ...slices.map(({ start, end }) => text.slice(start, end))];
}

test.each([
  ['a lone scalar', ' 1.0\n', ['valid', '1.0']],
  ['a value after a log prefix', '[INFO] [1] {"a": 1E400}', ['valid', '{"a": 1E400}']],
  ['a value after a prefix in braces', '{request: 12345} [1,2]', ['valid', '[1,2]']],
  ['a value in a fence', 'Use {name}:\n```json\n[1, 2]\n```', ['valid', '[1, 2]']],
  ['brackets in strings', 'got {"a":"}]\\""} back', ['valid', '{"a":"}]\\""}']],
  ['several records', '[12:30] {"a":1}\n[12:31] {"a":2}', ['valid', '{"a":1}', '{"a":2}']],
  ['records after a cut one', '{"a":"x\n{"a":1}\n{"a":2}', ['valid', '{"a":1}', '{"a":2}']],
  ['a broken value, not its inside', 'x {"a":{"b":1},} y', ['broken', '{"a":{"b":1},}']],
  ['a truncated value', '{\n"a": {"b":1},\n"c"', ['broken', '{\n"a": {"b":1},\n"c"']],
  ['a Python dictionary', "[1] {'a': [1, 2]}", ['broken', "{'a': [1, 2]}"]],
  ['nothing in prose', '[INFO] hello {name}', ['none']],
])('finds %s', (_, text, expected) => {
  expect(found(text)).toEqual(expected);
});

test('finds any object or array in prose, as it was spelled', () => {
  fc.assert(
    fc.property(fc.array(fc.jsonValue()), fc.nat(4), (value, indent) => {
      const json = JSON.stringify(value, null, indent);
      expect(found(`[WARN] got ${json}, sorry`)).toEqual(['valid', json]);
    }),
    { seed: 1 },
  );
});

test('agrees with JSON.parse on what is valid', () => {
  const token = fc.constantFrom(...'{ } [ ] , : "a" "\\x" 1 01 - null "a":'.split(' '));
  const parses = (text) => {
    try {
      JSON.parse(text);
      return true;
    } catch {
      return false;
    }
  };
  fc.assert(
    fc.property(fc.array(token, { maxLength: 7 }), (tokens) => {
      const text = tokens.join(' ');
      const { valid, end } = scanValue(text, 0);
      expect(valid && end === text.length).toBe(parses(text));
    }),
    { seed: 1, numRuns: 20_000 },
  );
});

test.each([
  ['[', 'none'],
  ['{"a":', 'broken'],
  ['{"a\n', 'broken'],
  ['{"a" x} ', 'broken'],
])('gets through 300,000 repeats of %j', (piece, kind) => {
  expect(findJson(piece.repeat(300_000)).kind).toBe(kind);
});
