import { ancestorsOf } from '../document/children';
import { findLandmarks, landmarkOf } from '../document/landmarks';
import { resolvePath } from '../document/resolve-path';
import type { FilteredOutline } from '../document/search/filter';
import type { Tree } from '../document/tree';
import { DuplicateMarks } from './duplicate-marks';
import { inTurns } from './pacing';
import type { Answers } from './protocol';

export type RowAnswers = Pick<
  Answers,
  'rows' | 'locate' | 'trail' | 'ancestors' | 'resolve' | 'landmarks' | 'findLandmarks' | 'rowAt'
>;

/** The answers that a tree view needs. The engine gives them, and so does a tab for its head. */
export function rowAnswers(tree: Tree, outline: FilteredOutline, changed: () => void): RowAnswers {
  const duplicates = new DuplicateMarks(tree, changed);
  return {
    rows({ from, count, ...projection }) {
      const { total, items } = outline.rows(projection, from, count);
      return { total, items: duplicates.mark(items) };
    },
    locate: ({ row, ...projection }) => outline.locate(projection, row),
    trail({ row }) {
      const ids: number[] = [];
      for (let id = tree.firstRowOf(row); id >= 0; id = tree.parentOf(id)) ids.push(id);
      return ids.reverse().map((id) => tree.row(id));
    },
    ancestors: ({ row, limit }) => ancestorsOf(tree, row, limit).map((id) => tree.row(id)),
    resolve: ({ path }) => inTurns(resolvePath(tree, path)),
    landmarks: ({ rows }) => rows.map((row) => landmarkOf(tree, row)),
    findLandmarks: ({ landmarks }) => inTurns(findLandmarks(tree, landmarks)),
    rowAt: ({ offset }) => tree.rowAt(offset),
  };
}
