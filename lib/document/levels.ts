import type { Tree } from './tree';

const MEMO_SIZE = 50_000;

/** Counts and finds rows by level (see SparseIndex), which is what folding to a depth needs. */
export class Levels {
  readonly #tree: Tree;
  /** A rank never changes, and remembering it spares a scan for each fold on every request. */
  readonly #ranks = new Map<string, number>();

  constructor(tree: Tree) {
    this.#tree = tree;
  }

  /** How many rows of at most `level` there are from row `start` up to row `end`. */
  count(start: number, end: number, level: number): number {
    if (end <= start || level >= this.#tree.index.maxDepth) return Math.max(end - start, 0);
    return this.#rank(end, level) - this.#rank(start, level);
  }

  /** The row of at most `level` that has `skip` such rows between `start` and itself. */
  select(start: number, skip: number, level: number): number {
    const { index } = this.#tree;
    if (level >= index.maxDepth) return start + skip;
    const rank = this.#rank(start, level) + skip;
    const number = index.blockOfRank(rank, level);
    const block = this.#tree.block(number);
    let remaining = rank - index.rowsBefore(number, level);
    return block.firstRow + block.level.findIndex((each) => each <= level && remaining-- === 0);
  }

  #rank(row: number, level: number): number {
    const key = `${row}:${level}`;
    let rank = this.#ranks.get(key);
    if (rank !== undefined) return rank;

    const number = this.#tree.index.blockOfRow(row);
    const block = this.#tree.block(number);
    rank = this.#tree.index.rowsBefore(number, level);
    for (let at = 0; at < row - block.firstRow; at++) if (block.level[at]! <= level) rank++;
    if (this.#ranks.size === MEMO_SIZE) this.#ranks.clear();
    this.#ranks.set(key, rank);
    return rank;
  }
}
