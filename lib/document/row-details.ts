import type { Row } from './row';
import { summaryOf } from './summary';
import type { Tree } from './tree';

const MAY_BE_RELATIVE = /^"[.?]/;
const LONGEST_KEY = 256;

/** Adds what a viewer says beside rows, and could not tell from the rows themselves. */
export function addDetails(tree: Tree, rows: Row[]): Row[] {
  for (const row of rows) {
    if (row.folded) row.summary = summaryOf(tree, row.id);
    if (row.parent < 0 || !MAY_BE_RELATIVE.test(row.value.text)) continue;
    const { key } = tree.row(row.parent);
    if (key && key.end - key.start <= LONGEST_KEY) row.parentKey = tree.keyOf(row.parent);
  }
  return rows;
}
