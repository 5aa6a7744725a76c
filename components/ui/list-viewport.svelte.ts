import { flushSync } from 'svelte';
import { clamp, LIST_PADDING, ListWindow, type Place } from '@/lib/viewer/list-window';

/** Pixels drawn off screen. The compositor scrolls on its own, into what is already there. */
const OVERSCAN = { still: 300, ahead: 600, behind: 200 };
/** Measuring rows changes which rows fit, so a layout may take a few rounds to settle. */
const MAX_ROUNDS = 5;

/** The rows that are loaded: `from` up to, but not including, `to`. */
export interface Loaded {
  from: number;
  to: number;
  total: number;
}

/** How to draw a place that the list has jumped to. Rows off screen are left for later. */
export interface Jump {
  /** The elements of the old rows may show the new ones. */
  reusesRows: boolean;
}

/** Keeps a natively scrolling element, and the rows drawn in it, in step with a list window. */
export class ListViewport {
  /** The rows to draw. */
  from = $state(0);
  to = $state(0);
  /** A row's key is its index less this, so changing it hands the elements to other rows. */
  keyShift = $state(0);
  /** A drag has just replaced every row. What rows can do without waits until it slows down. */
  isLeaping = $state(false);
  progress = $state.raw({ fraction: 0, share: 1 });

  readonly lineHeight: number;

  readonly #scroller: HTMLElement;
  readonly #canvas: HTMLElement;
  readonly #loaded: () => Loaded;
  readonly #window: ListWindow;
  #settledAt = 0;
  #overscan = { above: OVERSCAN.still, below: OVERSCAN.still };

  /** Each child of `canvas` must be one row. */
  constructor(scroller: HTMLElement, canvas: HTMLElement, loaded: () => Loaded) {
    this.#scroller = scroller;
    this.#canvas = canvas;
    this.#loaded = loaded;
    this.lineHeight = parseFloat(getComputedStyle(scroller).lineHeight);
    this.#window = new ListWindow(this.lineHeight);
  }

  get height(): number {
    return this.#scroller.clientHeight;
  }

  get scrollTop(): number {
    return this.#scroller.scrollTop;
  }

  get place(): Place {
    return this.#window.placeAt(this.#scroller.scrollTop);
  }

  /** The first and last rows of which any part is on screen. */
  get visible(): { first: number; last: number } {
    const { scrollTop, clientHeight } = this.#scroller;
    const last = this.#window.indexAt(scrollTop + clientHeight - 1);
    return { first: this.#window.indexAt(scrollTop), last };
  }

  focus(): void {
    this.#scroller.focus({ preventScroll: true });
  }

  offsetOf(index: number): number {
    return this.#window.extentOf(index).start - this.#scroller.scrollTop;
  }

  /** The place that brings a row into view with the least movement. */
  placeShowing(index: number): Place {
    const offset = this.offsetOf(index);
    if (offset < LIST_PADDING) return { index, offset: LIST_PADDING };
    const bottom = offset + this.#window.extentOf(index).size + LIST_PADDING;
    return { index, offset: bottom > this.#scroller.clientHeight ? 'end' : offset };
  }

  placeAtFraction(fraction: number): Place {
    return this.#window.placeAtFraction(fraction, this.#scroller.clientHeight);
  }

  /** Keeps the top row in place through a change of font size. Not for use inside an effect. */
  followLineHeight(): void {
    const { place } = this;
    const lineHeight = parseFloat(getComputedStyle(this.#scroller).lineHeight);
    if (this.#window.setLineHeight(lineHeight)) this.settle(place);
  }

  forgetSizes(): void {
    this.#window.forgetSizes();
  }

  /** Draws, measures and scrolls before the next paint. Not for use inside an effect. */
  settle({ index, offset }: Place, jump?: Jump): void {
    const { total } = this.#loaded();
    const { clientHeight } = this.#scroller;
    const place = { index: clamp(index, 0, total - 1), offset };
    this.#window.cover(place.index, total);
    this.#leanTowardsScrolling();
    const { above, below } = jump ? { above: 0, below: 0 } : this.#overscan;
    // The browser's selection would stay in an element, and so pass to another row.
    const reuses = jump?.reusesRows === true && getSelection()?.type !== 'Range';
    const { keyShift } = this;
    let position = 0;
    for (let round = 0; round < MAX_ROUNDS; round++) {
      position = this.#window.positionOf(place, clientHeight);
      const bottom = position + clientHeight + below;
      // Rows that turn out to lie further down stay, as removing them takes longer than keeping them.
      this.#draw(position - above, bottom, reuses, round > 0 ? this.to - this.from : 0);
      this.isLeaping = this.keyShift !== keyShift;
      flushSync();
      if (!this.#measure()) break;
    }
    // Setting it needlessly would interrupt a smooth scroll.
    if (Math.abs(this.#scroller.scrollTop - position) >= 1) this.#scroller.scrollTop = position;
    this.#settledAt = position;
    this.progress = this.#window.progressAt(position, clientHeight);
  }

  #leanTowardsScrolling(): void {
    const moved = this.scrollTop - this.#settledAt;
    if (moved >= 1) this.#overscan = { above: OVERSCAN.behind, below: OVERSCAN.ahead };
    if (moved <= -1) this.#overscan = { above: OVERSCAN.ahead, below: OVERSCAN.behind };
  }

  #draw(top: number, bottom: number, reuses: boolean, leastRows: number): void {
    const loaded = this.#loaded();
    const { height } = this.#window;
    const from = Math.max(loaded.from, this.#window.indexAt(Math.max(top, 0)));
    const end = this.#window.indexAt(Math.min(bottom, height)) + 1;
    // Rows that wrap push others off screen, whose elements the next jump will need.
    const screenful = reuses ? Math.ceil((bottom - top) / this.lineHeight) + 1 : 0;
    const to = Math.min(loaded.to, Math.max(end, from + screenful, from + leastRows));
    if (reuses && (from >= this.to || to <= this.from)) this.keyShift += from - this.from;
    this.from = from;
    this.to = Math.max(from, to);
    const start = to > from ? this.#window.extentOf(from).start : 0;
    this.#canvas.style.blockSize = `${height}px`;
    this.#canvas.style.paddingBlockStart = `${start}px`;
  }

  #measure(): boolean {
    const heights = [...this.#canvas.children].map((row) => row.getBoundingClientRect().height);
    // Rows under `display: none` have no height to learn from.
    return !heights.includes(0) && this.#window.measure(this.from, heights);
  }
}
