import type { Row } from './row';

/**
 * Which containers are folded, as plain immutable data: a default depth plus exceptions, so that
 * "expand all" does no work per node.
 */
export interface Folds {
  /** Containers at this depth or deeper are folded. */
  depth: number;
  /** Ordered by `row`. */
  exceptions: readonly FoldException[];
}

export interface FoldException {
  /** The id of the container's `open` row. */
  row: number;
  folded: boolean;
  /** Replaces the default depth for the container's descendants; absent to inherit it. */
  depth?: number;
}

type Container = Pick<Row, 'firstRow' | 'lastRow'>;

/** Deeper than any document, and unlike Infinity it survives being stored as JSON. */
export const EVERY_DEPTH = 1_000_000;

export function foldToDepth(depth: number): Folds {
  return { depth, exceptions: [] };
}

export const NOTHING_FOLDED = foldToDepth(EVERY_DEPTH);

/** Folds or unfolds containers. What is inside them keeps its state. */
export function setFolded(folds: Folds, containers: readonly Container[], folded: boolean): Folds {
  const byRow = new Map(folds.exceptions.map((exception) => [exception.row, exception]));
  for (const { firstRow: row } of containers) byRow.set(row, { ...byRow.get(row), row, folded });
  return withExceptions(folds, [...byRow.values()]);
}

/** The same for many containers of one depth. Those that end up as the default has them need no exception. */
export function setAllFolded(
  folds: Folds,
  rows: readonly number[],
  depth: number,
  folded: boolean,
): Folds {
  const containers = rows.map((row) => ({ firstRow: row, lastRow: row }));
  const changed = setFolded(folds, containers, folded);
  const hasOneDefault = folds.exceptions.every((exception) => exception.depth === undefined);
  if (!hasOneDefault || depth >= folds.depth !== folded) return changed;
  const needless = new Set(rows);
  return { ...changed, exceptions: changed.exceptions.filter(({ row }) => !needless.has(row)) };
}

/** Folds or unfolds a container together with everything inside it. */
export function setSubtreeFolded(folds: Folds, container: Container, folded: boolean): Folds {
  const { firstRow, lastRow } = container;
  const outside = folds.exceptions.filter(({ row }) => row < firstRow || row > lastRow);
  const exception = { row: firstRow, folded, depth: folded ? 0 : EVERY_DEPTH };
  return withExceptions(folds, [...outside, exception]);
}

/** Unfolds a row's ancestors, given outermost first. Those that are open get no exception. */
export function unfoldAncestors(folds: Folds, ancestors: readonly Row[]): Folds {
  const byRow = new Map(folds.exceptions.map((exception) => [exception.row, exception]));
  let { depth } = folds;
  const folded = ancestors.filter((ancestor) => {
    const exception = byRow.get(ancestor.id);
    const isFolded = exception?.folded ?? ancestor.depth >= depth;
    depth = exception?.depth ?? depth;
    return isFolded;
  });
  return folded.length > 0 ? setFolded(folds, folded, false) : folds;
}

function withExceptions(folds: Folds, exceptions: FoldException[]): Folds {
  return { depth: folds.depth, exceptions: exceptions.sort((a, b) => a.row - b.row) };
}
