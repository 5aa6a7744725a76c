import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Indexer } from '@/lib/document/indexer';
import { sourceOf } from '@/lib/document/source';
import { SparseIndex } from '@/lib/document/sparse-index';
import { compilePattern } from '@/lib/tools/jsonpath/i-regexp';
import { runJsonPath } from '@/lib/tools/jsonpath/run';
import { wasmModule } from '@/scripts/wasm-module';

const wasm = wasmModule('indexer');

function documentOf(text: string) {
  const bytes = new TextEncoder().encode(text);
  return { body: new Blob([bytes]), source: sourceOf(bytes), index: wasm };
}

/** With an index that has been packed and unpacked, as the viewer's is. */
async function indexed(text: string, spacing?: number) {
  const document = documentOf(text);
  const indexer = new Indexer(wasm, { lines: true, spacing });
  indexer.write(document.source.read(0, Infinity));
  indexer.finish();
  return { ...document, index: SparseIndex.unpack(await indexer.index.pack().arrayBuffer()) };
}

const ask = (text: string, query: string) => runJsonPath(documentOf(text), query).json.text();

test.each([
  ['[9007199254740992,9007199254740993]', '$[?@ == 9007199254740993]', '[9007199254740993]'],
  ['[9007199254740992,9007199254740993]', '$[?@ < 9007199254740993]', '[9007199254740992]'],
  ['[1.0,1,10e-1,1.00000000000000000001,"1"]', '$[?@ == 1]', '[1.0,1,10e-1]'],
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

test('gives the byte offset of each match', () => {
  expect([...runJsonPath(documentOf('\ufeff{"é":[1, 22]}'), '$.é[::-1]').offsets]).toEqual([
    13, 10,
  ]);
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
])('names the cause and place of error %#', (query, code, position) => {
  expect(runJsonPath(documentOf('1'), query)).toEqual({ error: { code, position } });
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
      const document = await indexed(JSON.stringify(root), spacing);
      for (const [query, reference] of Object.entries(references)) {
        const expected = JSON.stringify(all(root).flatMap(reference));
        expect(await runJsonPath(document, query).json.text(), query).toBe(expected);
      }
    },
  );
  await fc.assert(property);
});

test('finds a key at any depth however it is spelled, wherever the blocks end', async () => {
  const filler = `{"x":[${Array(30).fill('{"y":0}')}]}`;
  const text = String.raw`{"f":${filler},"g":{"f":${filler},"\u0061/b":1},"h":[${filler},{"a\/b":2}],"a/b":"${'z'.repeat(70_000)}"}`;
  for (let spacing = 16; spacing < 100; spacing++) {
    const { json } = runJsonPath(await indexed(`${text}\n${filler}`, spacing), '$..["a/b"]');
    expect((await json.text()).replace(/z+/, 'z')).toBe('["z",1,2]');
  }
});

test('reads little of a large document for one item, and all of it for a wildcard', async () => {
  const items = Array.from({ length: 20_000 }, (_, id) => ({ id, text: 'x'.repeat(500) }));
  const document = await indexed(JSON.stringify({ items }));
  let bytesRead = 0;
  const read = (start: number, end: number) => {
    bytesRead += end - start;
    return document.source.read(start, end);
  };
  const counted = { ...document, source: { size: document.source.size, read } };
  expect(await runJsonPath(counted, '$.items[-1].id').json.text()).toBe('[19999]');
  expect(bytesRead).toBeLessThan(document.source.size / 3);
  const { json } = runJsonPath(document, '$.items[*]');
  expect((await json.text()) === JSON.stringify(items)).toBe(true);
});

test('refuses to compare a value past the limit, but tests its parts', async () => {
  const document = await indexed(`[["${'x'.repeat(128_000_000)}",1],[2,3]]`);
  expect(runJsonPath(document, '$[?@ == $[1]]')).toEqual({ tooBig: true });
  expect(await runJsonPath(document, '$[?length(@) == 2 && @[1] < 3][1]').json.text()).toBe('[1]');
  expect(runJsonPath(document, `$[${Array(20).fill(0)}]`).error.code).toBe('resultSize');
});
