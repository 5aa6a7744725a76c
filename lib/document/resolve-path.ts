import { childAt, memberByKey, rootOf } from './children';
import type { Path } from './path';
import type { ValueKind } from './row';
import type { Work } from './source';
import type { Tree } from './tree';

/** How far a path leads. */
export interface Resolution {
  /** The first row of the last value that it reaches. */
  row: number;
  /** Set when the step after `reached` leads nowhere. It describes the value that lacks it. */
  stop?: { reached: Path; step: string | number; kind: ValueKind; children: number };
}

const POSITION = /^(?:0|[1-9]\d*)$/;

/** The value decides whether a step is a key or a position, as a JSON Pointer does not say. */
export function* resolvePath(tree: Tree, path: Path): Work<Resolution> {
  let row = rootOf(tree);
  const reached: (string | number)[] = [];
  for (const step of path) {
    const kind = row < 0 ? 'array' : tree.row(row).kind;
    let child: number | undefined;
    if (kind === 'object') child = yield* memberByKey(tree, row, `${step}`);
    else if (typeof step === 'number' || POSITION.test(step)) child = childAt(tree, row, +step);
    if (child === undefined) {
      const { children } = tree.extentOf(row);
      return { row: Math.max(row, 0), stop: { reached, step, kind, children } };
    }
    reached.push(kind === 'object' ? `${step}` : +step);
    row = child;
  }
  return { row: Math.max(row, 0) };
}
