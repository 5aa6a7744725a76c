import type { Folds } from '../folds';
import type { Outline } from '../outline';
import type { Row } from '../row';
import { lastAtMost } from '../number-table';
import type { Tree } from '../tree';

/** Which rows are shown. With `only`, just the values at those bytes and their ancestors. */
export interface Projection {
  folds: Folds;
  only?: readonly number[];
}

/** A run of the outline's visible rows, and how many filtered rows come before it. */
interface Span {
  from: number;
  count: number;
  before: number;
}

/** The outline, narrowed to matches. It keeps only a cache, so a restart loses nothing. */
export class FilteredOutline {
  readonly #tree: Tree;
  readonly #outline: Outline;
  #cache = { key: '', spans: [] as Span[], total: 0 };

  constructor(tree: Tree, outline: Outline) {
    this.#tree = tree;
    this.#outline = outline;
  }

  rows({ folds, only }: Projection, from: number, count: number): { total: number; items: Row[] } {
    if (!only?.length) return this.#outline.rows(folds, from, count);
    const { spans, total } = this.#layout(folds, only);
    const items = spans.flatMap((span) => {
      const skipped = Math.max(0, from - span.before);
      const wanted = Math.min(span.count, from + count - span.before) - skipped;
      return wanted > 0 ? this.#outline.rows(folds, span.from + skipped, wanted).items : [];
    });
    return { total, items };
  }

  /** For a row that is filtered out, the nearest one before it. */
  locate({ folds, only }: Projection, row: number): { index: number; row: number; total: number } {
    const located = this.#outline.locate(folds, row);
    if (!only?.length || located.total === 0) return located;
    const { spans, total } = this.#layout(folds, only);
    const span =
      spans[
        Math.max(
          0,
          lastAtMost(spans.length, (at) => spans[at]!.from, located.index),
        )
      ]!;
    const step = Math.max(0, Math.min(located.index - span.from, span.count - 1));
    const [shown] = this.#outline.rows(folds, span.from + step, 1).items;
    return { index: span.before + step, row: shown!.id, total };
  }

  #layout(folds: Folds, only: readonly number[]): { spans: Span[]; total: number } {
    const key = JSON.stringify([folds, only, this.#tree.index.rows]);
    if (key === this.#cache.key) return this.#cache;
    const through = (row: number): number =>
      row < 0 ? 0 : this.#outline.locate(folds, row).index + 1;
    const spans: Span[] = [];
    let total = 0;
    let covered = -1;
    for (const [first, last] of this.#ranges(only)) {
      if (last <= covered) continue;
      const from = through(Math.max(first - 1, covered));
      const count = through(last) - from;
      covered = last;
      if (count > 0) spans.push({ from, count, before: total });
      total += count;
    }
    this.#cache = { key, spans, total };
    return this.#cache;
  }

  /** The first and last row of each match, and the brackets of its ancestors, in order. */
  #ranges(only: readonly number[]): [number, number][] {
    const tree = this.#tree;
    const ranges: [number, number][] = [];
    const seen = new Set<number>();
    for (const offset of only) {
      const match = tree.row(tree.rowAt(offset));
      ranges.push([match.firstRow, match.lastRow]);
      for (let id = match.parent; id >= 0 && !seen.has(id); id = tree.parentOf(id)) {
        const { lastRow } = tree.extentOf(id);
        seen.add(id);
        ranges.push([id, id]);
        if (lastRow < Infinity) ranges.push([lastRow, lastRow]);
      }
    }
    return ranges.sort((a, b) => a[0] - b[0]);
  }
}
