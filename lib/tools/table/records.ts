import type { Cursor, Node } from '../../document/cursor/cursor';
import type { Path } from '../../document/path';
import { Milestones, type Pass } from '../resumable';

/** The array that a table shows. Its items are read from the document whenever they are needed. */
export class Records {
  readonly cursor: Cursor;
  readonly array: Node;
  /** From the cursor's root. Empty if that is the array. */
  readonly path: Path;
  readonly count: number;

  constructor(cursor: Cursor, array: Node, path: Path) {
    this.cursor = cursor;
    this.array = array;
    this.path = path;
    this.count = cursor.lengthOf(array);
  }

  get size(): number {
    return this.cursor.endOf(this.array) - Math.max(this.array, 0);
  }

  at(record: number): Node {
    return this.cursor.childAt(this.array, record)!;
  }

  *visitAll(visit: (node: Node, record: number) => void): Pass {
    const { cursor, array } = this;
    const milestones = new Milestones(cursor, array);
    let record = 0;
    for (let node = cursor.firstChild(array); node !== undefined; node = cursor.nextSibling(node)) {
      if (milestones.isDue(node)) yield milestones.pass(node);
      visit(node, record++);
    }
  }

  /** What `read` makes of some records. They are read in the document's order, which is quickest. */
  map<Result>(records: ArrayLike<number>, read: (node: Node, record: number) => Result): Result[] {
    const results = new Array<Result>(records.length);
    const places = new Uint32Array(records.length)
      .map((_, place) => place)
      .sort((a, b) => records[a]! - records[b]!);
    let node: Node | undefined;
    let previous = NaN;
    for (const place of places) {
      const record = records[place]!;
      node = record === previous + 1 ? this.cursor.nextSibling(node!)! : this.at(record);
      results[place] = read(node, record);
      previous = record;
    }
    return results;
  }
}

/** The members that lead to a value, the innermost first. */
interface Trail {
  node: Node;
  depth: number;
  outer: Trail | undefined;
}

/** An array itself, or the longest one that an object's keys lead to; of equals, the nearest. */
export function* findRecords(cursor: Cursor): Pass<Records | undefined> {
  const { root } = cursor;
  if (cursor.kindOf(root) === 'array') return new Records(cursor, root, []);
  const milestones = new Milestones(cursor, root);
  let longest: Trail | undefined;
  let length = -1;
  let outer: Trail | undefined;
  let node = cursor.firstChild(root);
  while (node !== undefined || outer) {
    if (node === undefined) {
      node = cursor.nextSibling(outer!.node);
      outer = outer!.outer;
      continue;
    }
    if (milestones.isDue(node)) yield milestones.pass(node);
    const kind = cursor.kindOf(node);
    const trail: Trail = { node, depth: (outer?.depth ?? 0) + 1, outer };
    // An item takes two bytes or more, so most objects are too small to hold a longer array.
    if (kind === 'object' && cursor.endOf(node) - node > 2 * length) {
      outer = trail;
      node = cursor.firstChild(node);
      continue;
    }
    const items = kind === 'array' ? cursor.lengthOf(node) : -Infinity;
    if (items > length || (items === length && trail.depth < longest!.depth)) {
      longest = trail;
      length = items;
    }
    node = cursor.nextSibling(node);
  }
  return longest && new Records(cursor, longest.node, pathOf(cursor, longest));
}

function pathOf(cursor: Cursor, last: Trail): Path {
  const keys: string[] = [];
  for (let trail: Trail | undefined = last; trail; trail = trail.outer) {
    keys.push(cursor.keyOf(trail.node));
  }
  return keys.reverse();
}
