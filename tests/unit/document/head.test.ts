import fc from 'fast-check';
import { expect, test } from 'vitest';
import { treeOfHead } from '@/lib/document/head';
import { Indexer } from '@/lib/document/indexer';
import { sourceOf } from '@/lib/document/source';
import { Tree } from '@/lib/document/tree';
import { document, mutatedBytes, seeded } from '../support/arbitraries';
import { bytesOf, indexed, treeOf, wasm } from '../support/documents';

const rowsOf = (tree, count = tree.index.rows) =>
  Array.from({ length: count }, (_, id) => tree.row(id));

/** What a row shows, without the counts and the comma that later bytes decide. */
const looksOf = (tree, count) =>
  rowsOf(tree, count).map(({ depth, part, key, value }) => [depth, part, key?.text, value.text]);

const records = fc
  .array(document, { minLength: 1, maxLength: 3 })
  .map((all) => all.map(({ text }) => text).join('\n'));

test('gives a whole body the rows that the indexer gives it', () => {
  const holds = fc.property(records, (text) => {
    const head = treeOfHead(bytesOf(text), true);
    expect(rowsOf(head)).toEqual(rowsOf(treeOf(text, { lines: true })));
  });
  fc.assert(holds, seeded(500));
});

test('gives a body that is cut anywhere only rows that the rest leaves as they are', () => {
  const holds = fc.property(records, fc.nat(), (text, cut) => {
    const bytes = bytesOf(text);
    const head = treeOfHead(bytes.subarray(0, cut % bytes.length), false);
    fc.pre(head !== undefined);
    expect(looksOf(head)).toEqual(looksOf(treeOf(text, { lines: true }), head.index.rows));
  });
  fc.assert(holds, seeded(1000));
});

test('gives no rows to a body that the indexer refuses', () => {
  const holds = fc.property(mutatedBytes, (bytes) => {
    fc.pre(indexed(bytes, { lines: true }).problem !== undefined);
    expect(treeOfHead(bytes, true)).toBeUndefined();
  });
  fc.assert(holds, seeded(2000));
});

test.each([
  ['', 0],
  ['{"a":1,"big":', 2],
  ['[[', 2],
])('gives a long string a row while it arrives after %s', (before, id) => {
  const bytes = bytesOf(`${before}"${'é'.repeat(20_000)}`);
  const indexer = new Indexer(wasm, { lines: true });
  indexer.write(bytes);
  for (const tree of [treeOfHead(bytes, false), new Tree(sourceOf(bytes), indexer.index)]) {
    expect(tree.index.rows).toBe(id + 1);
    expect(tree.row(id)).toMatchObject({ kind: 'string', value: { cut: true } });
    expect(tree.row(id).value.text).toMatch(/^"é{2000,}$/);
  }
});
