import fc from 'fast-check';
import { expect, test } from 'vitest';
import { compilePattern } from '@/lib/tools/jsonpath/i-regexp';
import { seeded } from '../support/arbitraries';
import { cursorOf } from '../support/documents';
import { queried } from '../support/queries';

const answer = (cursor, query) => queried(cursor, 'jsonpath', query);
const ask = async (text: string, query: string) => (await answer(cursorOf(text), query)).text;

test.each([
  ['[9007199254740992,9007199254740993]', '$[?@ == 9007199254740993]', '[9007199254740993]'],
  ['[9007199254740992,9007199254740993]', '$[?@ < 9007199254740993]', '[9007199254740992]'],
  ['[1.0,1,10e-1,1.00000000000000000001,"1"]', '$[?@ == 1]', '[1.0,1,10e-1]'],
  ['[-0.10,-0.1000000000000000001,0.1,-0,-1e-1]', '$[?@ == -0.1 || @ == 0]', '[-0.10,-0,-1e-1]'],
  ['[1e400,1e401,1e-400,0]', '$[?@ > 1e400 || @ > 0 && @ < 1]', '[1e401,1e-400]'],
  ['[{"a":1.0,"b":[2]},{"b":[2e0],"a":1},{"a":1}]', '$[?@ == $[0]].a', '[1.0,1]'],
  ['["\u{10000}","\ue000"]', '$[?@ > "\uffff"]', '["\u{10000}"]'],
])('compares exactly: %s %s', async (text, query, expected) => {
  expect(await ask(text, query)).toBe(expected);
});

test('keeps order and duplicate keys, and a name selects the last of them', async () => {
  const text = String.raw`{"2":0,"a":1,"1":2,"\u0061":3,"a\"":4}`;
  expect(await ask(text, '$')).toBe(`[${text}]`);
  expect(await ask(text, '$.*')).toBe('[0,1,2,3,4]');
  expect(await ask(text, `$['a','a"','a']`)).toBe('[3,4,3]');
});

test('gives the byte offset of each match', async () => {
  const { offsets } = await answer(cursorOf('\ufeff{"é":[1, 22]}'), '$.é[::-1]');
  expect(offsets).toEqual([13, 10]);
});

test('takes a chosen node as the root, in filters too', async () => {
  const cursor = cursorOf('{"n":1,"a":{"n":2,"b":[1,2]},"b":[3]}', { root: 11 });
  expect((await answer(cursor, '$..[?@ == $.n]')).text).toBe('[2,2]');
});

test('slices a long array backwards and in long strides', async () => {
  const items = [...Array(20_000).keys()];
  for (const step of [-1, -3, -1500, 999, 1001]) {
    const ordered = step < 0 ? items.toReversed() : items;
    const expected = ordered.filter((_, at) => at % step === 0);
    expect(await ask(JSON.stringify(items), `$[::${step}]`)).toBe(JSON.stringify(expected));
  }
});

test('reads JSON Lines as an array', async () => {
  const text = '{"a":1}\n{"a":2}\n[3]\n';
  expect(await ask(text, '$')).toBe('[[{"a":1},{"a":2},[3]]]');
  expect(await ask(text, '$..[-1]')).toBe('[[3],3]');
  expect(await ask(text, '$[?@.a < length($)].a')).toBe('[1,2]');
});

test('handles 10,000 levels, in the document and in the path', async () => {
  const nest = (depth: number) => `${'{"a":'.repeat(depth)}{"b":7}${'}'.repeat(depth)}`;
  expect(await ask(nest(9999), '$..b')).toBe('[7]');
  expect(await ask(nest(9999), `$${'.a'.repeat(9999)}.b`)).toBe('[7]');
  expect(await ask(`[${nest(9998)},${nest(9998)}]`, '$[?@ == $[0]]..b')).toBe('[7,7]');
});

test.each([
  ['items', 'root', 0],
  ['$.unit-price', 'segment', 6],
  ['$["😀"].2', 'name', 8],
  ['$[01]', 'integer', 2],
  ['$["a', 'quote', 2],
  ['$[?@.a = 1]', 'equals', 7],
  ['$[?@.* == 1]', 'notSingular', 3],
  ['$[?length(@)]', 'notTest', 3],
  ['$[?constructor(@)]', 'function', 3],
  [`$[?${'('.repeat(10_000)}`, 'nesting', 103],
])('names the cause and place of error %#', async (query, code, position) => {
  expect((await answer(cursorOf('1'), query)).error).toEqual({ code, position });
});

test('takes I-Regexp, and none of the rest of JavaScript’s patterns', () => {
  for (const pattern of ['\\d', 'a*?', '(?=a)', '(a)\\1', '[]', '[^]', 'a)(b', '\\p{Script=Han}']) {
    expect(compilePattern(pattern, true), pattern).toBeUndefined();
  }
  expect(compilePattern('(a|\\p{Lu}){2}\\-[^-.].', true).test('aÉ-x\u2028')).toBe(true);
  expect(compilePattern('a|b', true).test('ab')).toBe(false);
});

test('selects what plain objects would, wherever the blocks end', async () => {
  const { value } = fc.letrec((tie) => ({
    value: fc.oneof(
      { maxDepth: 3 },
      fc.nat(9),
      fc.array(fc.nat(), { maxLength: 150, size: 'max' }),
      fc.array(tie('value')),
      fc.dictionary(fc.constantFrom('a', 'ab', 'b'), tie('value')),
    ),
  }));
  const children = (node) => (typeof node === 'object' ? Object.values(node) : []);
  const all = (node) => [node, ...children(node).flatMap(all)];
  const items = (node) => (Array.isArray(node) ? node : []);
  const references = {
    '$..*': children,
    '$..a': (node) => (node.a === undefined ? [] : [node.a]),
    '$..[-1]': (node) => items(node).slice(-1),
    '$..[50]': (node) => items(node).slice(50, 51),
    '$..[1::40]': (node) => items(node).filter((_, at) => at % 40 === 1),
    '$..[::-1]': (node) => items(node).toReversed(),
    '$..[?@.b > 4]': (node) => children(node).filter(({ b }) => typeof b === 'number' && b > 4),
  };
  const property = fc.asyncProperty(
    value,
    fc.integer({ min: 16, max: 200 }),
    async (root, spacing) => {
      const document = cursorOf(JSON.stringify(root), { spacing, stretchSize: 300 });
      for (const [query, reference] of Object.entries(references)) {
        const expected = JSON.stringify(all(root).flatMap(reference));
        expect((await answer(document, query)).text, query).toBe(expected);
      }
    },
  );
  await fc.assert(property, seeded(100));
});

test('finds a key at any depth however it is spelled, wherever the blocks end', async () => {
  const filler = `{"x":[${Array(30).fill('{"y":0}')}]}`;
  const text = String.raw`{"f":${filler},"g":{"f":${filler},"\u0061/b":1},"h":[${filler},{"a\/b":2}],"a/b":"${'z'.repeat(70_000)}"}`;
  for (let spacing = 16; spacing < 100; spacing++) {
    const cursor = cursorOf(`${text}\n${filler}`, { spacing, stretchSize: 100 });
    expect((await answer(cursor, '$..["a/b"]')).text.replace(/z+/, 'z')).toBe('["z",1,2]');
  }
});

test('reads little of a large document for one item, and all of it for a wildcard', async () => {
  const items = Array.from({ length: 20_000 }, (_, id) => ({ id, text: 'x'.repeat(500) }));
  const cursor = cursorOf(JSON.stringify({ items }));
  const { read, size } = cursor.source;
  let bytesRead = 0;
  cursor.source.read = (start, end) => {
    bytesRead += end - start;
    return read(start, end);
  };
  expect((await answer(cursor, '$.items[-1].id')).text).toBe('[19999]');
  expect(bytesRead).toBeLessThan(size / 50);
  expect((await answer(cursor, '$.items[*]')).text === JSON.stringify(items)).toBe(true);
  expect(bytesRead).toBeLessThan(size * 1.2);
});

test('refuses to compare a value past the limit, but tests its parts', async () => {
  const cursor = cursorOf(`[["${'x'.repeat(128_000_000)}",1],[2,3]]`);
  expect((await answer(cursor, '$[?@ == $[1]]')).limit).toBe('compared');
  expect((await answer(cursor, '$[?length(@) == 2 && @[1] < 3][1]')).text).toBe('[1]');
});
