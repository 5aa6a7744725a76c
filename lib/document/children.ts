import { BACKSLASH } from './bytes';
import { Levels } from './levels';
import type { Work } from './source';
import type { Tree } from './tree';

const encoder = new TextEncoder();

/** The row that paths start from. For JSON Lines it is -1, whose children are the records. */
export function rootOf(tree: Tree): number {
  return tree.index.records > 1 ? -1 : 0;
}

/**
 * The first row of a container's child; a negative position counts from the end. The checkpoints'
 * row counts lead to its block, so every position costs the same.
 */
export function childAt(tree: Tree, container: number, position: number): number | undefined {
  const { depth, children } = tree.extentOf(container);
  const wanted = position < 0 ? children + position : position;
  if (!(wanted >= 0 && wanted < children)) return undefined;
  // Inside a container, only the first rows of its children have a level this low.
  return new Levels(tree).select(container + 1, wanted, depth + 1);
}

/**
 * The first row of the member whose key means `key`. Of duplicates the last wins, as in JSON.parse,
 * so the search runs backwards. It yields once for each block that it moves on to.
 */
export function* memberByKey(tree: Tree, object: number, key: string): Work<number | undefined> {
  const last = childAt(tree, object, -1);
  if (last === undefined) return undefined;
  // A lone surrogate has no bytes of its own: only an escape can spell it.
  const plain = key.isWellFormed() ? encoder.encode(`"${key}"`) : undefined;
  let blockStart = tree.blockOf(last).firstRow;
  for (let row = last; row > object; row = tree.firstRowOf(row - 1)) {
    if (row < blockStart) {
      yield;
      blockStart = tree.blockOf(row).firstRow;
    }
    const spelled = tree.keyBytes(row);
    if (spelled.includes(BACKSLASH) ? tree.keyOf(row) === key : areEqual(spelled, plain))
      return row;
  }
  return undefined;
}

/** The `open` rows of the innermost containers around a row, outermost first. */
export function ancestorsOf(tree: Tree, row: number, limit: number): number[] {
  const ids: number[] = [];
  const firstRow = tree.firstRowOf(row);
  let id = firstRow < row ? firstRow : tree.parentOf(row);
  for (; id >= 0 && ids.length < limit; id = tree.parentOf(id)) ids.push(id);
  return ids.reverse();
}

function areEqual(bytes: Uint8Array, others: Uint8Array | undefined): boolean {
  return bytes.length === others?.length && bytes.every((byte, at) => byte === others[at]);
}
