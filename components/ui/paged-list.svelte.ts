import type { Page } from '@/lib/engine/protocol';
import { TaskQueue } from '@/lib/viewer/task-queue';
import type { Jump, ListViewport, Loaded } from './list-viewport.svelte';
import { clamp, LIST_PADDING, type Place } from '@/lib/viewer/list-window';
import { Listeners } from '@/lib/viewer/listeners';

export type FetchPage<Item> = (from: number, count: number) => Promise<Page<Item>>;

/** Rows fetched on each side of a place, beyond a screenful, and how few may be left of them. */
const PREFETCH_ROWS = 120;
const REFILL_ROWS = 60;
const LEAST_SCREEN_ROWS = 60;
/** After a jump, the rows off screen wait this long, as another jump may follow. */
const REST_MS = 100;

/**
 * The rows around the reader's place in a list that lives elsewhere. It fetches first and moves
 * afterwards, so the old rows stay on screen until the new ones are there. `show` and `reveal`
 * belong inside a task of `tasks`, which keeps one request in flight.
 */
export class PagedList<Item> {
  page = $state.raw({ from: 0, total: 0, items: [] as Item[] });
  /** Set while a VirtualList shows this list. */
  viewport = $state.raw<ListViewport>();
  readonly tasks: TaskQueue;
  /** Told when the list has moved, or has other rows. */
  readonly changes = new Listeners();

  #fetch: FetchPage<Item>;
  #lastPlace: Place = { index: 0, offset: LIST_PADDING };
  /** Where the last jump ended, until the list has rested there. */
  #landing: { scrollTop: number; timer: ReturnType<typeof setTimeout> } | undefined;

  constructor(fetch: FetchPage<Item>, report: (error: unknown) => void) {
    this.#fetch = fetch;
    this.tasks = new TaskQueue(report);
  }

  get loaded(): Loaded {
    const { from, items, total } = this.page;
    return { from, to: from + items.length, total };
  }

  get place(): Place {
    return this.viewport?.place ?? this.#lastPlace;
  }

  get screenRows(): number {
    const visible = this.viewport?.visible;
    return visible ? visible.last - visible.first : 0;
  }

  at(index: number): Item | undefined {
    return this.page.items[index - this.page.from];
  }

  /** Starts showing the list, at the place where it was left. */
  attach(viewport: ListViewport): void {
    this.viewport = viewport;
    this.#jump(this.#lastPlace, { reusesRows: false });
  }

  detach(): void {
    this.#endLanding();
    this.viewport = undefined;
  }

  /** Draws the rows for the scroll position, and fetches ahead of it. */
  follow(): void {
    // A jump causes a scroll event of its own.
    if (this.#landing && this.#landing.scrollTop === this.viewport?.scrollTop) return;
    this.#endLanding();
    this.#settle(this.place);
    if (this.#surrounds(this.place.index)) return;
    this.tasks.runLatest('prefetch', async () => {
      if (!this.#surrounds(this.place.index)) await this.reload();
    });
  }

  /** Fetches the rows on screen again, without moving. */
  async reload(): Promise<void> {
    const isFirst = this.page.total === 0;
    const page = await this.#fetchAround(this.place.index, this.#fetch, isFirst ? 0 : undefined);
    const { place } = this;
    this.page = page;
    if (isFirst) this.#jump(place, { reusesRows: false });
    else this.#settle(place);
  }

  /** Moves to a place; with `fetch`, in a list that has other rows from now on. */
  async show(place: Place, fetch?: FetchPage<Item>): Promise<void> {
    const jumps = this.#landing !== undefined || this.#isFar(place.index);
    if (fetch || !this.#surrounds(place.index)) {
      this.page = await this.#fetchAround(place.index, fetch ?? this.#fetch);
    }
    if (fetch) {
      this.#fetch = fetch;
      this.viewport?.forgetSizes();
    }
    if (jumps) this.#jump(place, { reusesRows: false });
    else this.#settle(place);
  }

  /** Empties the list. It fetches nothing until it is shown or reloaded. */
  clear(fetch: FetchPage<Item>): void {
    this.#fetch = fetch;
    this.page = { from: 0, total: 0, items: [] };
    this.#settle({ index: 0, offset: LIST_PADDING });
  }

  reveal(index: number): Promise<void> {
    return this.show(this.viewport?.placeShowing(index) ?? { index, offset: LIST_PADDING });
  }

  /** Moves to a point between 0 and 1. Points that come faster than frames do are skipped. */
  seek(fraction: number): void {
    this.tasks.runLatest('seek', async () => {
      const place = this.viewport?.placeAtFraction(fraction);
      if (!place) return;
      if (!this.#surrounds(place.index, 0)) {
        // The row is at the top of the screen, unless the list ends less than a screenful after it.
        const count = this.#reach(1);
        const from = clamp(place.index, 0, this.page.total - count);
        this.page = { from, ...(await this.#fetch(from, count)) };
      }
      this.#jump(place, { reusesRows: true });
      await new Promise(requestAnimationFrame);
    });
  }

  #jump(place: Place, jump: Jump): void {
    this.#endLanding();
    this.#settle(place, jump);
    if (!this.viewport) return;
    const timer = setTimeout(() => {
      // In the queue, so that it cannot come between the jumps of a slow drag.
      this.tasks.runLatest('rest', async () => {
        if (this.#landing?.timer !== timer) return;
        this.#endLanding();
        this.follow();
      });
    }, REST_MS);
    this.#landing = { scrollTop: this.viewport.scrollTop, timer };
  }

  #endLanding(): void {
    clearTimeout(this.#landing?.timer);
    this.#landing = undefined;
  }

  #isFar(index: number): boolean {
    const { from = 0, to = 0 } = this.viewport ?? {};
    return to > from && (index < from - LEAST_SCREEN_ROWS || index > to + LEAST_SCREEN_ROWS);
  }

  #settle(place: Place, jump?: Jump): void {
    this.viewport?.settle(place, jump);
    this.#lastPlace = this.viewport?.place ?? place;
    this.changes.notify();
  }

  /** A place may put its row anywhere on screen, so a screenful is needed on both sides. */
  #reach(spareRows: number): number {
    const { height = 0, lineHeight = 1 } = this.viewport ?? {};
    return (
      Math.max(Math.ceil(height / lineHeight) || 0, this.screenRows, LEAST_SCREEN_ROWS) + spareRows
    );
  }

  #surrounds(index: number, spareRows = REFILL_ROWS): boolean {
    const { from, to, total } = this.loaded;
    const reach = this.#reach(spareRows);
    return from <= Math.max(0, index - reach) && to >= Math.min(total, index + reach);
  }

  async #fetchAround(
    index: number,
    fetch: FetchPage<Item>,
    spareRows = PREFETCH_ROWS,
  ): Promise<typeof this.page> {
    const reach = this.#reach(spareRows);
    const from = Math.max(0, index - reach);
    const page = await fetch(from, index + reach - from);
    // The list may have become shorter than the place.
    const isPastEnd = index > 0 && index >= page.total;
    if (isPastEnd) return this.#fetchAround(Math.max(0, page.total - 1), fetch, spareRows);
    return { from, ...page };
  }
}
