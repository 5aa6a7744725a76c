import type { Folds } from './folds';
import { Levels } from './levels';
import type { Row } from './row';
import { lastAtMost } from './number-table';
import type { Extent, Tree } from './tree';

/** From row `start` to the next segment, the rows of at most `level` are visible. */
interface Segment {
  start: number;
  level: number;
  visibleBefore: number;
}

/** The inside of a container that has an exception, or the whole document. */
interface Region {
  lastRow: number;
  level: number;
  /** The fold depth for the containers inside it. */
  depth: number;
}

/** The visible rows under a fold state. Its cost grows with the exceptions, not the document. */
export class Outline {
  readonly #tree: Tree;
  readonly #levels: Levels;
  /** The extents of ended containers that have had an exception. */
  readonly #extents = new Map<number, Extent>();

  constructor(tree: Tree) {
    this.#tree = tree;
    this.#levels = new Levels(tree);
  }

  rows(folds: Folds, from: number, count: number): { total: number; items: Row[] } {
    const segments = this.#segments(folds);
    const total = this.#indexOf(segments, this.#tree.index.rows);
    const items: Row[] = [];
    const first = Math.max(from, 0);
    const wanted = Math.min(from + count, total) - first;
    let id = wanted > 0 ? this.#rowAt(segments, first) : 0;
    while (items.length < wanted) {
      const row = this.#tree.row(id);
      row.folded = row.part === 'open' && segmentAt(segments, id + 1).level <= row.depth;
      items.push(row);
      id = (row.folded ? row.lastRow : id) + 1;
    }
    return { total, items };
  }

  /** Where a row is among the visible ones; for a hidden row, where its folded ancestor is. */
  locate(folds: Folds, row: number): { index: number; row: number; total: number } {
    const segments = this.#segments(folds);
    const { rows } = this.#tree.index;
    const total = this.#indexOf(segments, rows);
    if (total === 0) return { index: 0, row: 0, total };
    // The last visible row at or before a hidden one is the folded container that hides it.
    const index = this.#indexOf(segments, Math.min(Math.max(row, 0) + 1, rows)) - 1;
    return { index, row: this.#rowAt(segments, index), total };
  }

  #indexOf(segments: Segment[], row: number): number {
    const { start, level, visibleBefore } = segmentAt(segments, row);
    return visibleBefore + this.#levels.count(start, row, level);
  }

  #rowAt(segments: Segment[], index: number): number {
    const found = lastAtMost(segments.length, (at) => segments[at]!.visibleBefore, index);
    const { start, level, visibleBefore } = segments[found]!;
    return this.#levels.select(start, index - visibleBefore, level);
  }

  #segments(folds: Folds): Segment[] {
    const segments: Segment[] = [{ start: 0, level: folds.depth, visibleBefore: 0 }];
    const regions: Region[] = [{ lastRow: Infinity, level: folds.depth, depth: folds.depth }];
    const begin = (start: number, level: number): void => {
      segments.push({ start, level, visibleBefore: this.#indexOf(segments, start) });
    };
    const leaveRegionsBefore = (row: number): void => {
      while (regions.at(-1)!.lastRow < row)
        begin(regions.pop()!.lastRow + 1, regions.at(-1)!.level);
    };

    for (const exception of folds.exceptions) {
      if (exception.row >= this.#tree.index.rows) break;
      leaveRegionsBefore(exception.row);
      const outer = regions.at(-1)!;
      const extent = this.#extentOf(exception.row);
      if (extent.lastRow === exception.row || extent.depth > outer.level) continue;
      const depth = exception.depth ?? outer.depth;
      const level = exception.folded ? extent.depth : Math.max(depth, extent.depth + 1);
      regions.push({ lastRow: extent.lastRow, level, depth });
      begin(exception.row + 1, level);
    }
    leaveRegionsBefore(Infinity);
    return segments;
  }

  #extentOf(row: number): Extent {
    const extent = this.#extents.get(row) ?? this.#tree.extentOf(row);
    if (extent.lastRow < Infinity) this.#extents.set(row, extent);
    return extent;
  }
}

function segmentAt(segments: Segment[], row: number): Segment {
  return segments[lastAtMost(segments.length, (at) => segments[at]!.start, row)]!;
}
