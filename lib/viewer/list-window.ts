import { Virtualizer } from '@tanstack/svelte-virtual';

/** A row, and how far below the viewport's top edge it starts. `end` sets it on the bottom edge. */
export interface Place {
  index: number;
  offset: number | 'end';
}

/** Pixels above the first row and below the last. */
export const LIST_PADDING = 8;

const WINDOW_ROWS = 4000;
/** The window is centred again once the reader is this close to one of its edges. */
const EDGE_ROWS = 1200;

/**
 * The geometry of a list of any length. Chrome caps an element's height, so only a window of rows
 * is laid out; positions are pixels from that window's top. Rows outside it count as one line each.
 */
export class ListWindow {
  #base = 0;
  #total = 0;
  #lineHeight: number;
  readonly #layout: Virtualizer<Element, Element>;

  constructor(lineHeight: number) {
    this.#lineHeight = lineHeight;
    // It only keeps sizes. Scrolling stays with the caller, who has to move the window under it.
    this.#layout = new Virtualizer<Element, Element>({
      count: 0,
      estimateSize: () => this.#lineHeight,
      paddingStart: LIST_PADDING,
      paddingEnd: LIST_PADDING,
      getScrollElement: () => null,
      observeElementRect: () => {},
      observeElementOffset: () => {},
      scrollToFn: () => {},
    });
    this.#layout.shouldAdjustScrollPositionOnItemSizeChange = () => false;
  }

  get height(): number {
    return this.#layout.getTotalSize();
  }

  /** Makes the window hold `index`, well away from any edge that is not an end of the list. */
  cover(index: number, total: number): void {
    const local = index - this.#base;
    const lastBase = Math.max(0, total - WINDOW_ROWS);
    const nearEdge = local < EDGE_ROWS || local > WINDOW_ROWS - EDGE_ROWS;
    const base = clamp(nearEdge ? index - WINDOW_ROWS / 2 : this.#base, 0, lastBase);
    if (base !== this.#base) this.forgetSizes();
    this.#base = base;
    this.#total = total;
    this.#layout.setOptions({ ...this.#layout.options, count: Math.min(total, WINDOW_ROWS) });
  }

  /** Tells whether the height was news, in which case every size is forgotten. */
  setLineHeight(lineHeight: number): boolean {
    if (!(lineHeight > 0) || lineHeight === this.#lineHeight) return false;
    this.#lineHeight = lineHeight;
    this.forgetSizes();
    return true;
  }

  forgetSizes(): void {
    this.#layout.measure();
  }

  /** Records the heights of consecutive rows, and tells whether any of them was news. */
  measure(from: number, heights: number[]): boolean {
    const known = heights.map((_, step) => this.extentOf(from + step).size);
    let changed = false;
    for (const [step, height] of heights.entries()) {
      if (Math.abs(height - (known[step] ?? 0)) < 0.05) continue;
      this.#layout.resizeItem(from + step - this.#base, height);
      changed = true;
    }
    return changed;
  }

  extentOf(index: number): { start: number; size: number } {
    const height = this.height; // Also brings the measurements up to date.
    const local = index - this.#base;
    const { count } = this.#layout.options;
    const measured =
      local >= 0 && local < count ? this.#layout.measurementsCache[local] : undefined;
    const size = this.#lineHeight;
    return measured ?? { start: local < 0 ? local * size : height + (local - count) * size, size };
  }

  indexAt(position: number): number {
    const { count } = this.#layout.options;
    let local = this.#layout.getVirtualItemForOffset(position)?.index ?? 0;
    if (position < 0) local = Math.floor(position / this.#lineHeight);
    if (position > this.height) {
      local = count + Math.floor((position - this.height) / this.#lineHeight);
    }
    return clamp(this.#base + local, 0, this.#total - 1);
  }

  /** The scroll position that shows a place, as nearly as the window's ends allow. */
  positionOf({ index, offset }: Place, viewport: number): number {
    const { start, size } = this.extentOf(index);
    const below = offset === 'end' ? Math.max(0, viewport - size - LIST_PADDING) : offset;
    return clamp(start - below, 0, this.height - viewport);
  }

  placeAt(position: number): Place {
    const index = this.indexAt(position);
    return { index, offset: this.extentOf(index).start - position };
  }

  /** How far through the whole list a position is, and how much of the list the viewport shows. */
  progressAt(position: number, viewport: number): { fraction: number; share: number } {
    const travel = Math.max(1, this.#listHeight - viewport);
    const fraction = clamp((this.#base * this.#lineHeight + position) / travel, 0, 1);
    return { fraction, share: viewport / this.#listHeight };
  }

  placeAtFraction(fraction: number, viewport: number): Place {
    if (fraction <= 0) return { index: 0, offset: LIST_PADDING };
    if (fraction >= 1) return { index: this.#total - 1, offset: -Infinity };
    return this.placeAt(fraction * (this.#listHeight - viewport) - this.#base * this.#lineHeight);
  }

  get #listHeight(): number {
    return this.height + (this.#total - this.#layout.options.count) * this.#lineHeight;
  }
}

/** `low` wins when the bounds cross, as they do for an empty list. */
export function clamp(value: number, low: number, high: number): number {
  return Math.max(low, Math.min(value, high));
}
