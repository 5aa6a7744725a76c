import type { Heading } from '@/lib/engine/jobs/table';
import type { Span } from '@/lib/tools/table/table';
import { clamp } from '@/lib/viewer/list-window';

/** In characters. */
const NARROWEST = 7;
const WIDEST = 40;
const PADDING = 3;
const SORT_MARK = 2;

/** Where the columns are, in characters from the end of the index column. */
export class ColumnLayout {
  readonly #edges = [0];

  /** No column takes over half of `room`, so that a narrow window shows more than one. */
  constructor(headings: readonly Heading[], room = Infinity) {
    const widest = Math.min(WIDEST, Math.floor(room / 2) - PADDING);
    for (const { label, length } of headings) {
      const content = clamp(Math.max(label.length + SORT_MARK, length), NARROWEST, widest);
      this.#edges.push(this.width + content + PADDING);
    }
  }

  get width(): number {
    return this.#edges.at(-1)!;
  }

  startOf(column: number): number {
    return this.#edges[column] ?? this.width;
  }

  widthOf(column: number): number {
    return this.startOf(column + 1) - this.startOf(column);
  }

  /** The columns of which any part lies in a stretch. */
  within(start: number, width: number): Span {
    const from = this.#edges.findLastIndex((edge) => edge <= start);
    const to = this.#edges.findIndex((edge) => edge >= start + width);
    return { from: Math.max(from, 0), to: to < 0 ? this.#edges.length - 1 : to };
  }

  /** The nearest start of a stretch that shows a column, or at least its beginning. */
  startShowing(column: number, start: number, width: number): number {
    return Math.min(this.startOf(column), Math.max(start, this.startOf(column + 1) - width));
  }
}
