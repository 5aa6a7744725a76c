import { memberByKey } from './children';
import type { Work } from './source';
import type { Tree } from './tree';

/** Each fold travels with every request for rows, and is kept in the history entry. */
export const MOST_ALIKE = 2000;
/** Items that lack the path are given up on after this many, in each direction. */
const MOST_VISITED = 20 * MOST_ALIKE;
/** Where not all can be had, this many are taken from before the row, as they may be on screen. */
const NEARBY = 100;

export interface Alike {
  /** The containers' `open` rows, in order. */
  rows: number[];
  /** False if a limit was reached. The rows are then those nearest to the one that was given. */
  isAll: boolean;
}

/** One step of the path to a row. Without a key, it stands for every child. */
interface Step {
  row: number;
  key: string | undefined;
}

/**
 * The containers at the same path as a row's, in every item of the arrays on that path. Where there
 * is no array, objects are taken for maps: any key will do for all steps but the last, and if that
 * finds no other container, the row's siblings are like it.
 */
export function* findAlike(tree: Tree, row: number): Work<Alike> {
  const steps: Step[] = [];
  for (let id = tree.firstRowOf(row); id >= 0; id = tree.parentOf(id)) {
    steps.push({ row: id, key: tree.row(id).key && tree.keyOf(id) });
  }
  steps.reverse();
  const last = steps.length - 1;
  const hasItems = tree.index.records > 1 || steps.slice(1).some(({ key }) => key === undefined);
  if (hasItems) return yield* findAround(tree, steps);

  const anyKeyIf = (isAny: (level: number) => boolean): Step[] =>
    steps.map((step, level) => (isAny(level) ? { ...step, key: undefined } : step));
  const inMaps = yield* findAround(
    tree,
    anyKeyIf((level) => level < last),
  );
  if (inMaps.rows.length > 1) return inMaps;
  return yield* findAround(
    tree,
    anyKeyIf((level) => level === last),
  );
}

function* findAround(tree: Tree, steps: Step[]): Work<Alike> {
  const before = yield* findFrom(tree, steps, -1, MOST_ALIKE - 1);
  const after = yield* findFrom(
    tree,
    steps,
    1,
    MOST_ALIKE - 1 - Math.min(before.rows.length, NEARBY),
  );
  const earlier = before.rows.slice(0, MOST_ALIKE - 1 - after.rows.length).reverse();
  return {
    rows: [...earlier, steps.at(-1)!.row, ...after.rows],
    isAll: before.isAll && after.isAll && earlier.length === before.rows.length,
  };
}

/** Walks away from the last step's row in one direction, and gives the nearest rows first. */
function* findFrom(tree: Tree, steps: Step[], direction: 1 | -1, limit: number): Work<Alike> {
  const rows: number[] = [];
  // Rows to visit, the next one last. `isPassed` marks the path itself, whose siblings are wanted.
  const pending = steps.map(({ row }, level) => ({ row, level, isPassed: true }));
  for (let visited = 0; pending.length > 0; visited++) {
    if (visited === MOST_VISITED) return { rows, isAll: false };
    yield;
    const { row, level, isPassed } = pending.pop()!;
    const sibling = steps[level]!.key === undefined ? siblingOf(tree, row, direction) : undefined;
    if (sibling !== undefined) pending.push({ row: sibling, level, isPassed: false });
    if (isPassed || tree.lastRowOf(row) === row) continue;

    const next = steps[level + 1];
    if (!next && rows.length === limit) return { rows, isAll: false };
    if (!next) rows.push(row);
    const child = next && (yield* childFor(tree, row, next, direction));
    if (child !== undefined) pending.push({ row: child, level: level + 1, isPassed: false });
  }
  return { rows, isAll: true };
}

function siblingOf(tree: Tree, row: number, direction: 1 | -1): number | undefined {
  if (direction < 0) return row - 1 > tree.parentOf(row) ? tree.firstRowOf(row - 1) : undefined;
  const next = tree.lastRowOf(row) + 1;
  return next < tree.index.rows && tree.firstRowOf(next) === next ? next : undefined;
}

/** The child that a step names, or else the one that a walk in this direction meets first. */
function* childFor(
  tree: Tree,
  container: number,
  { key }: Step,
  direction: 1 | -1,
): Work<number | undefined> {
  const { kind, children, lastRow } = tree.row(container);
  if (children === 0) return undefined;
  if (key === undefined) return direction > 0 ? container + 1 : tree.firstRowOf(lastRow - 1);
  return kind === 'object' ? yield* memberByKey(tree, container, key) : undefined;
}
