import { expect, test } from 'vitest';
import { stickyStack } from '@/lib/viewer/sticky';
import { treeOf } from '../support/documents';

const LINE = 20;

test('the stack ends with the parent of the first row under it, at every scroll position', () => {
  const item = '{"a":{"b":{"c":{"d":{"x":1,"parent":{"needle":1},"y":[1,[2]]}}}},"z":0}';
  const tree = treeOf(`[${item},${item}]`);
  const rows = Array.from({ length: tree.index.rows }, (_, id) => tree.row(id));
  let stacks = 0;
  for (let top = 1; top < rows.length - 6; top++) {
    const placed = rows.slice(top).map((row, step) => ({ row, bottom: (step + 1) * LINE }));
    const stack = stickyStack((id) => rows[id], placed, 5, LINE);
    if (stack.length === 0) continue;
    stacks++;
    const under = rows[top + stack.length];
    const parents = [...stack.slice(1), under].map((row) =>
      row.part === 'close' ? row.firstRow : row.parent,
    );
    expect(stack.map(({ id }) => id)).toEqual(parents);
  }
  expect(stacks).toBe(rows.length - 7);
});
