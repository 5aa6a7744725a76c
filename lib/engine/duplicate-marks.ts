import { findDuplicates } from '../document/duplicates';
import type { Row } from '../document/row';
import type { Tree } from '../document/tree';
import { inTurns, pause } from './pacing';

/** An object within this many blocks is checked before its rows are sent; a bigger one after. */
const BLOCKS_AT_ONCE = 3;
const NONE: ReadonlySet<number> = new Set();

/** Marks rows whose key stands twice in their object, without ever holding up the rows. */
export class DuplicateMarks {
  readonly #tree: Tree;
  readonly #onFound: () => void;
  readonly #bigObjects = new Map<number, ReadonlySet<number>>();

  /** `onFound` is called when rows that were already sent turn out to be duplicates. */
  constructor(tree: Tree, onFound: () => void) {
    this.#tree = tree;
    this.#onFound = onFound;
  }

  mark(rows: Row[]): Row[] {
    const found = new Map<number, ReadonlySet<number>>();
    for (const row of rows) {
      if (!row.key) continue;
      if (!found.has(row.parent)) found.set(row.parent, this.#duplicatesIn(row.parent));
      row.duplicate = found.get(row.parent)!.has(row.id);
    }
    return rows;
  }

  #duplicatesIn(object: number): ReadonlySet<number> {
    const { index } = this.#tree;
    const { lastRow } = this.#tree.extentOf(object);
    const work = findDuplicates(this.#tree, object);
    if (index.blockOfRow(lastRow) - index.blockOfRow(object) < BLOCKS_AT_ONCE) {
      for (let step = work.next(); ; step = work.next()) if (step.done) return step.value;
    }
    if (!this.#bigObjects.has(object) && (lastRow < Infinity || index.ended)) {
      this.#bigObjects.set(object, NONE);
      void pause().then(async () => {
        const duplicates = await inTurns(work);
        this.#bigObjects.set(object, duplicates);
        if (duplicates.size > 0) this.#onFound();
      });
    }
    return this.#bigObjects.get(object) ?? NONE;
  }
}
