import fc from 'fast-check';
import { expect, test } from 'vitest';
import { childAt } from '@/lib/document/children';
import { fingerprintOf } from '@/lib/document/fingerprint';
import { resolvePath } from '@/lib/document/resolve-path';
import { sourceOf } from '@/lib/document/source';
import { TextLines } from '@/lib/document/text-lines';
import { document, seeded } from '../support/arbitraries';
import { bytesOf, finished, treeOf } from '../support/documents';

function* nodesOf(value, path = []) {
  yield { path, value };
  if (typeof value !== 'object' || value === null) return;
  for (const [step, child] of Object.entries(value)) yield* nodesOf(child, [...path, step]);
}

function valueAt(tree, path) {
  const { row, stop } = finished(resolvePath(tree, path));
  expect(stop).toBeUndefined();
  const { start, end } = tree.rangeOf(row);
  return JSON.parse(new TextDecoder().decode(tree.source.read(start, end)));
}

test('every path leads to the value that JSON.parse puts there', () => {
  const property = fc.property(document, fc.constantFrom(16, 64, 32768), ({ text }, spacing) => {
    const tree = treeOf(text, { spacing });
    for (const { path, value } of nodesOf(JSON.parse(text))) {
      expect(valueAt(tree, path)).toEqual(value);
    }
  });
  fc.assert(property, seeded(400));
});

test('the last of duplicate keys wins, however they are spelled', () => {
  expect(valueAt(treeOf('{"a":1,"\\u0061":2,"b":3}'), ['a'])).toBe(2);
  const tree = treeOf('{"\\ud800":1,"\ufffd":2}');
  expect([valueAt(tree, ['\ud800']), valueAt(tree, ['\ufffd'])]).toEqual([1, 2]);
});

test('the records of JSON Lines are items, and a negative position counts from the end', () => {
  const tree = treeOf('{"a":[1,2]}\n{"a":[3,4]}\n', { lines: true });
  expect([valueAt(tree, [0, 'a', 1]), valueAt(tree, [-1, 'a', -2])]).toEqual([2, 3]);
});

test.each([
  [['a', 2], { reached: ['a'], step: 2, kind: 'array', children: 2 }],
  [['a', '01'], { reached: ['a'], step: '01', kind: 'array' }],
  [['a', '0', 0], { reached: ['a', 0], step: 0, kind: 'string' }],
  [['a', 1, 'x'], { reached: ['a', 1], step: 'x', kind: 'object' }],
  [['constructor'], { reached: [], kind: 'object' }],
])('says where %j stops', (path, stop) => {
  expect(finished(resolvePath(treeOf('{"a":["x",{}]}'), path)).stop).toMatchObject(stop);
});

test('reaches a far item without reading the items before it', () => {
  const tree = treeOf(`[${Array(500_000).fill('[1]').join()}]`);
  const { read } = tree.source;
  let reads = 0;
  tree.source.read = (start, end) => (reads++, read(start, end));
  expect(childAt(tree, 0, 400_000)).toBe(1 + 400_000 * 3);
  expect(reads).toBeLessThanOrEqual(2);
});

test('finds the start of a source line, past long ones', () => {
  const line = `${'x'.repeat(4999)}\n`;
  const lines = new TextLines(sourceOf(bytesOf(line.repeat(200))));
  expect(finished(lines.startOf(1)).offset).toBe(0);
  expect(finished(lines.startOf(150)).offset).toBe(149 * 5000);
  expect(finished(lines.startOf(201))).toEqual({ offset: undefined, lines: 200 });
});

test('a change to any one byte changes the fingerprint', () => {
  const bodies = Array.from({ length: 64 }, (_, at) => new Uint8Array(63).fill(1, at, at + 1));
  expect(new Set(bodies.map((body) => finished(fingerprintOf(sourceOf(body))))).size).toBe(64);
});
