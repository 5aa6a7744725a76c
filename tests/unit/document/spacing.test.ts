import { expect, test } from 'vitest';
import { spacingFor } from '@/lib/document/sparse-index';
import { treeOf } from '../support/documents';

test('counts the densest rows exactly at the widest spacing', () => {
  const tree = treeOf(`[${'0,'.repeat(300_000)}7]`, { spacing: spacingFor(Infinity) });
  const { checkpoints } = tree.index;
  const last = checkpoints.length - 1;
  expect(last).toBeGreaterThan(2);
  expect(tree.index.rowsBefore(last, 1)).toBe(checkpoints.get(last, 'row'));
  expect(tree.row(61_000)).toMatchObject({ position: 60_999, value: { start: 121_999 } });
  expect(tree.row(300_001)).toMatchObject({ position: 300_000, value: { text: '7' } });
});
