import { lastAtMost, NumberTable, withRoom } from './number-table';

/** The default distance between checkpoints, in bytes. A block's row counts must fit 16 bits. */
export const CHECKPOINT_SPACING = 32 * 1024;

/** Wider for a large body, to save memory. A level's rows take 2 bytes each, so 120 KB still fit. */
export function spacingFor(size: number): number {
  if (size >= 2_000_000_000) return 120 * 1024;
  return size >= 256_000_000 ? 2 * CHECKPOINT_SPACING : CHECKPOINT_SPACING;
}

/** Packed indexes are stored. Raise this when their layout, or the meaning of a field, changes. */
export const PACK_VERSION = 1;

const CHECKPOINT_FIELDS = [
  // Where the block starts, and its first row.
  'offset',
  'row',
  // The innermost open container (-1 for none), and how many values have begun in it.
  'span',
  'values',
  // The last row of the block before, which ends at `offset` and may be of any length.
  'keyStart',
  'keyEnd',
  'valueStart',
  'firstByte',
  // That block's rows per level: its lowest level, and where its counts end in `levelCounts`.
  'lowestLevel',
  'countsEnd',
] as const;

const SPAN_FIELDS = [
  'firstRow',
  'lastRow',
  'children',
  'parent',
  'position',
  'depth',
  'isObject',
] as const;

const CACHED_LEVELS = 16;

/**
 * What is kept of a document besides its bytes: under 1% of their size.
 *
 * A checkpoint follows the first row that ends `spacing` bytes or more past the checkpoint before.
 * The rows between two are a block, which is scanned again when it is needed. A span is a container
 * that is open at some checkpoint. A row's level is its depth, plus one for a closing row, so
 * folding every container at depth `d` or deeper leaves exactly the rows of level `d` or less.
 */
export class SparseIndex {
  readonly spacing: number;
  readonly checkpoints = new NumberTable(CHECKPOINT_FIELDS);
  /** Ordered by first row. `lastRow` is Infinity until the container ends. */
  readonly spans = new NumberTable(SPAN_FIELDS);
  levelCounts = new Uint16Array(256);
  rows = 0;
  records = 0;
  maxDepth = 0;
  /** A long string that has not ended. It is the last row, and is counted with the others. */
  arriving: { start: number; end: number } | undefined;
  /** No more rows will come. */
  ended = false;

  #levelCountsLength = 0;
  /** For a level, the rows of at most that level before each checkpoint. */
  readonly #totals = new Map<number, number[]>();

  constructor(spacing: number) {
    this.spacing = spacing;
    this.checkpoints.push(CHECKPOINT_FIELDS.map((field) => (field === 'span' ? -1 : 0)));
  }

  /** A copy for `unpack`, in another worker or on another day. */
  pack(): Blob {
    const tables = [this.checkpoints.cells, this.spans.cells];
    const sizes = tables.map((cells) => cells.length);
    const header = Float64Array.of(this.spacing, this.rows, this.records, this.maxDepth, ...sizes);
    const counts = this.levelCounts.subarray(0, this.#levelCountsLength);
    return new Blob([header, ...tables, counts] as BlobPart[]);
  }

  /** For reading only: no more rows can be added. */
  static unpack(buffer: ArrayBuffer): SparseIndex {
    let at = 0;
    const take = (length: number): Float64Array<ArrayBuffer> => {
      const numbers = new Float64Array(buffer, at, length);
      at += numbers.byteLength;
      return numbers;
    };
    const [spacing, rows, records, maxDepth, checkpoints, spans] = take(6);
    const index = new SparseIndex(spacing!);
    index.checkpoints.load(take(checkpoints!));
    index.spans.load(take(spans!));
    index.levelCounts = new Uint16Array(buffer, at);
    return Object.assign(index, { rows, records, maxDepth, ended: true });
  }

  /** Returns how many counts there are now. */
  addLevelCount(count: number): number {
    this.levelCounts = withRoom(this.levelCounts, this.#levelCountsLength + 1);
    this.levelCounts[this.#levelCountsLength] = count;
    return ++this.#levelCountsLength;
  }

  blockOfRow(row: number): number {
    return this.checkpoints.findLast('row', row);
  }

  /** The span that a row opens, or -1. */
  spanOpenedBy(row: number): number {
    const span = this.spans.findLast('firstRow', row);
    return span >= 0 && this.spans.get(span, 'firstRow') === row ? span : -1;
  }

  /** How many rows of at most `level` come before a block. */
  rowsBefore(block: number, level: number): number {
    return this.#totalsAt(level)[block]!;
  }

  /** The block that holds the row which has `rank` rows of at most `level` before it. */
  blockOfRank(rank: number, level: number): number {
    const totals = this.#totalsAt(level);
    return lastAtMost(totals.length, (block) => totals[block]!, rank);
  }

  #totalsAt(level: number): number[] {
    let totals = this.#totals.get(level);
    if (!totals) {
      if (this.#totals.size === CACHED_LEVELS) this.#totals.clear();
      this.#totals.set(level, (totals = [0]));
    }
    const { checkpoints, levelCounts } = this;
    for (let next = totals.length; next < checkpoints.length; next++) {
      const start = checkpoints.get(next - 1, 'countsEnd');
      const wanted = start + level - checkpoints.get(next, 'lowestLevel') + 1;
      const end = Math.min(wanted, checkpoints.get(next, 'countsEnd'));
      let total = totals[next - 1]!;
      for (let at = start; at < end; at++) total += levelCounts[at]!;
      totals.push(total);
    }
    return totals;
  }
}
