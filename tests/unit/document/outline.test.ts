import fc from 'fast-check';
import { expect, test } from 'vitest';
import { foldToDepth, NOTHING_FOLDED, setFolded, setSubtreeFolded } from '@/lib/document/folds';
import { Indexer } from '@/lib/document/indexer';
import { Outline } from '@/lib/document/outline';
import { Tree } from '@/lib/document/tree';
import { chunkSizes, document, mutatedBytes, seeded, spacing } from '../support/arbitraries';
import { bytesOf, chunksOf, treeOf, wasm } from '../support/documents';

/** Every row as an object, each container with a folded flag of its own. */
function naiveRows(roots) {
  const rows = [];
  function add({ key, value }, depth, parent, position, siblings) {
    const id = rows.length;
    const children = value.members?.length ?? 0;
    const comma = parent >= 0 && position < siblings - 1;
    const shared = { depth, parent, position, siblings, children, comma, firstRow: id };
    if (children === 0) {
      const text = value.token ?? value.open + value.close;
      rows.push({ ...shared, id, part: 'leaf', key, text, lastRow: id, folded: false });
      return;
    }
    rows.push({ ...shared, id, part: 'open', key, text: value.open, folded: false });
    value.members.forEach((member, at) => add(member, depth + 1, id, at, children));
    const lastRow = (rows[id].lastRow = rows.length);
    rows.push({ ...shared, id: lastRow, part: 'close', text: value.close, lastRow, folded: false });
  }
  roots.forEach((value, at) => add({ value }, 0, -1, at, roots.length));
  return rows;
}

const hiderOf = (rows, id) => rows.find((row) => row.folded && row.id < id && id <= row.lastRow);
const plain = ({ key, value, kind: _kind, duplicate: _duplicate, ...row }) => ({
  ...row,
  key: key?.text,
  text: value.text,
});

const action = fc.record({
  scope: fc.constantFrom('node', 'node', 'node', 'subtree', 'subtree', 'depth'),
  pick: fc.nat(),
  folded: fc.boolean(),
});

function act(rows, folds, { scope, pick, folded }) {
  const containers = rows.filter((row) => row.part === 'open');
  if (scope === 'depth' || containers.length === 0) {
    for (const row of containers) row.folded = row.depth >= pick % 5;
    return foldToDepth(pick % 5);
  }
  const target = containers[pick % containers.length];
  const lastRow = scope === 'node' ? target.id : target.lastRow;
  for (const row of containers) if (row.id >= target.id && row.id <= lastRow) row.folded = folded;
  if (scope === 'node') return setFolded(folds, [target], folded);
  return setSubtreeFolded(folds, target, folded);
}

test('rows under any fold state equal those of a naive model', () => {
  const records = fc.array(document, { minLength: 1, maxLength: 3 });
  fc.assert(
    fc.property(records, spacing, fc.array(action), fc.nat(), (records, spacing, actions, pick) => {
      const text = records.map((record) => record.text).join('\n');
      const outline = new Outline(treeOf(text, { spacing, lines: true }));
      const rows = naiveRows(records.map((record) => record.root));
      const folds = actions.reduce((folds, action) => act(rows, folds, action), NOTHING_FOLDED);
      const visible = rows.filter((row) => !hiderOf(rows, row.id));

      const { total, items } = outline.rows(folds, 0, Infinity);
      expect(items.map(plain)).toEqual(visible);
      expect(total).toBe(visible.length);
      const ids = visible.map((row) => row.id);
      expect(ids.map((_, index) => outline.rows(folds, index, 1).items[0].id)).toEqual(ids);
      const shown = (hiderOf(rows, pick % rows.length) ?? rows[pick % rows.length]).id;
      expect(outline.locate(folds, pick % rows.length)).toEqual({
        index: ids.indexOf(shown),
        row: shown,
        total,
      });
    }),
    seeded(1000),
  );
});

test('the rows of a body that is still arriving are the first rows of the whole', () => {
  fc.assert(
    fc.property(
      document,
      spacing,
      chunkSizes,
      fc.nat(6),
      ({ root, text }, spacing, sizes, depth) => {
        const bytes = bytesOf(text);
        const indexer = new Indexer(wasm, { spacing });
        const source = {
          size: 0,
          read: (start, end) => bytes.subarray(start, Math.min(end, source.size)),
        };
        const outline = new Outline(new Tree(source, indexer.index));
        const rows = naiveRows([root]);
        const folds = act(rows, undefined, { scope: 'depth', pick: depth });
        const brief = ({ id, key, text }) => [id, key, text];
        const visible = rows.filter((row) => !hiderOf(rows, row.id));
        for (const chunk of chunksOf(bytes, sizes)) {
          source.size += chunk.length;
          indexer.write(chunk);
          const arrived = visible.filter((row) => row.id < indexer.index.rows);
          expect(outline.rows(folds, 0, Infinity).items.map(plain).map(brief)).toEqual(
            arrived.map(brief),
          );
        }
      },
    ),
    seeded(200),
  );
});

test('the rows before a problem are the same however they are cut into blocks', () => {
  const rowsOf = (bytes, spacing) =>
    new Outline(treeOf(bytes, { spacing })).rows(NOTHING_FOLDED, 0, Infinity);
  fc.assert(
    // With a checkpoint after every row, each row comes from the indexer and none from a rescan.
    fc.property(mutatedBytes, (bytes) => {
      expect(rowsOf(bytes, 32768)).toEqual(rowsOf(bytes, 1));
    }),
    seeded(1500),
  );
});
