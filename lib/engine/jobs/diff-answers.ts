import type { Path } from '../../document/path';
import type { ChangeKind, DiffRow, DiffRows } from '../../tools/diff/rows';
import type { Page } from '../protocol';

export interface Tally {
  counts: Record<ChangeKind, number>;
  /** The stops of "next change". */
  changes: number;
}

let shown: DiffRows;

export function showRows(rows: DiffRows): Tally {
  shown = rows;
  return { counts: rows.counts, changes: rows.changes };
}

/** What both kinds of diff answer, about the rows given to `showRows`. */
export const rowAnswers = {
  rows: ({ from, count }: { from: number; count: number }): Page<DiffRow> =>
    shown.page(from, count),
  place: (change: number): { row: number; path?: Path } => shown.placeOf(change),
  unfold: (row: number): void => shown.unfold(row),
};
