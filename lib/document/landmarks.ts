import { childAt, memberByKey } from './children';
import type { Work } from './source';
import type { Tree } from './tree';

/** A longer key is known by its position alone, which keeps a stored landmark small. */
const LONGEST_KEY = 256;

/** A position among siblings, with the key if it is an object's member. */
type Step = readonly [position: number, key?: string | undefined];

/** A row by its path, which another version of the document may have too. The first step is a record. */
export interface Landmark {
  steps: readonly Step[];
  /** It is the container's closing row. */
  closes?: boolean | undefined;
}

/** Where a landmark leads. If it is not `exact`, this is the nearest ancestor that there is. */
export interface FoundLandmark {
  row: number;
  exact: boolean;
}

export function landmarkOf(tree: Tree, row: number): Landmark {
  const firstRow = tree.firstRowOf(row);
  const steps: Step[] = [];
  for (let id = firstRow; id >= 0; id = tree.parentOf(id)) {
    const { key, position } = tree.row(id);
    steps.push(key && key.end - key.start <= LONGEST_KEY ? [position, tree.keyOf(id)] : [position]);
  }
  return { steps: steps.reverse(), closes: firstRow < row };
}

export function* findLandmarks(tree: Tree, landmarks: readonly Landmark[]): Work<FoundLandmark[]> {
  const found: FoundLandmark[] = [];
  for (const landmark of landmarks) {
    found.push(yield* findLandmark(tree, landmark));
    yield;
  }
  return found;
}

function* findLandmark(tree: Tree, { steps, closes }: Landmark): Work<FoundLandmark> {
  let row = -1;
  for (const step of steps) {
    const child = yield* follow(tree, row, step);
    if (child === undefined) return { row: Math.max(row, 0), exact: false };
    row = child;
  }
  if (!closes) return { row: Math.max(row, 0), exact: true };
  const { lastRow } = tree.extentOf(row);
  return lastRow < tree.index.rows ? { row: lastRow, exact: true } : { row, exact: false };
}

/** The position is tried first: it costs the same in any object, and tells duplicate keys apart. */
function* follow(tree: Tree, parent: number, [position, key]: Step): Work<number | undefined> {
  const child = childAt(tree, parent, position);
  if (key === undefined) return child;
  if (parent < 0 || tree.row(parent).kind !== 'object') return undefined;
  if (child !== undefined && tree.keyOf(child) === key) return child;
  return yield* memberByKey(tree, parent, key);
}
