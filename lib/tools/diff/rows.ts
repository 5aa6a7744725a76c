import type { Path } from '../../document/path';
import { countWhile } from './sequence';

export type ChangeKind = 'added' | 'removed' | 'changed' | 'moved';

/** One side of a row. */
export interface Cell {
  depth: number;
  /** A key in quotes, an item's index, or a line's number. */
  label?: string | number;
  text: string;
  kind: 'string' | 'number' | 'keyword' | 'punctuation' | 'text';
  /** The part of `text` that differs from the other side's. */
  mark?: [start: number, end: number];
}

export interface DiffRow {
  status: ChangeKind | 'same' | 'ignored';
  left?: Cell;
  right?: Cell;
  /** The number of the change that the row is part of, from 0. */
  change?: number;
  /** The row stands for this many unchanged members or lines. */
  hidden?: number;
  /** The row stands for an unchanged container, which can be unfolded. */
  folded?: boolean;
}

/** Rows that follow each other, made only when they are asked for. */
export interface Stretch {
  readonly size: number;
  readonly change?: number;
  row(offset: number): DiffRow;
  /** What takes its place once one of its rows is unfolded. */
  unfold?(offset: number): Stretch[];
  path?(): Path;
}

/** Unchanged rows that stay in view on each side of a change. */
const CONTEXT = 3;

class Fold implements Stretch {
  readonly size = 1;

  constructor(readonly content: Stretch) {}

  row(): DiffRow {
    return { status: 'same', hidden: this.content.size };
  }

  unfold(): Stretch[] {
    return [this.content];
  }
}

/** An unchanged run, with its middle folded if that saves rows. */
export function foldRun(
  start: number,
  end: number,
  stretchOf: (start: number, end: number) => Stretch,
): Stretch[] {
  if (end === start) return [];
  if (end - start <= 2 * CONTEXT + 1) return [stretchOf(start, end)];
  const [from, to] = [start + CONTEXT, end - CONTEXT];
  return [stretchOf(start, from), new Fold(stretchOf(from, to)), stretchOf(to, end)];
}

/** A diff as a list of rows, of any length. */
export class DiffRows {
  readonly counts: Record<ChangeKind, number>;
  #stretches: Stretch[];
  /** The first row of each stretch, and then the total. */
  #starts: number[] = [];
  /** The stretch of each change. */
  #changes: number[] = [];

  constructor(stretches: Stretch[], counts: Record<ChangeKind, number>) {
    this.#stretches = stretches;
    this.counts = counts;
    this.#measure();
  }

  get changes(): number {
    return this.#changes.length;
  }

  page(from: number, count: number): { total: number; items: DiffRow[] } {
    const total = this.#starts.at(-1)!;
    const items: DiffRow[] = [];
    for (let row = from; row < Math.min(total, from + count); row++) {
      const at = this.#stretchAt(row);
      items.push(this.#stretches[at]!.row(row - this.#starts[at]!));
    }
    return { total, items };
  }

  placeOf(change: number): { row: number; path?: Path } {
    const at = this.#changes[change]!;
    return { row: this.#starts[at]!, path: this.#stretches[at]!.path?.() };
  }

  unfold(row: number): void {
    const at = this.#stretchAt(row);
    const unfolded = this.#stretches[at]?.unfold?.(row - this.#starts[at]!);
    if (!unfolded) return;
    this.#stretches.splice(at, 1, ...unfolded.filter(({ size }) => size > 0));
    this.#measure();
  }

  #stretchAt(row: number): number {
    return countWhile(this.#starts.length, (at) => this.#starts[at]! <= row) - 1;
  }

  #measure(): void {
    this.#starts = [0];
    this.#changes = [];
    this.#stretches.forEach(({ size, change }, at) => {
      this.#starts.push(this.#starts[at]! + size);
      if (change === this.#changes.length) this.#changes.push(at);
    });
  }
}
