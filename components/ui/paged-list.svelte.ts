import type { Page } from '../../lib/engine/protocol';
import { JobQueue } from './job-queue';
import type { ListViewport, Loaded } from './list-viewport.svelte';
import { LIST_PADDING, type Place } from './list-window';

export type FetchPage<Item> = (from: number, count: number) => Promise<Page<Item>>;

/** Rows fetched on each side of a place, beyond a screenful, and how few may be left of them. */
const PREFETCH_ROWS = 120;
const REFILL_ROWS = 60;
const LEAST_SCREEN_ROWS = 60;

/**
 * The rows around the reader's place in a list that lives elsewhere. It fetches first and moves
 * afterwards, so the old rows stay on screen until the new ones are there. `show` and `reveal`
 * belong inside a job of `jobs`, which keeps one request in flight.
 */
export class PagedList<Item> {
  page = $state.raw({ from: 0, total: 0, items: [] as Item[] });
  /** Set while a VirtualList shows this list. */
  viewport = $state.raw<ListViewport>();
  readonly jobs: JobQueue;

  #fetch: FetchPage<Item>;
  #lastPlace: Place = { index: 0, offset: LIST_PADDING };

  constructor(fetch: FetchPage<Item>, report: (error: unknown) => void) {
    this.#fetch = fetch;
    this.jobs = new JobQueue(report);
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
    this.#settle(this.#lastPlace);
  }

  detach(): void {
    this.viewport = undefined;
  }

  /** Draws the rows for the scroll position, and fetches ahead of it. */
  follow(): void {
    this.#settle(this.place);
    if (this.#surrounds(this.place.index)) return;
    this.jobs.runLatest('prefetch', async () => {
      if (!this.#surrounds(this.place.index)) await this.reload();
    });
  }

  /** Fetches the rows on screen again, without moving. */
  async reload(): Promise<void> {
    const page = await this.#fetchAround(this.place.index, this.#fetch);
    const { place } = this;
    this.page = page;
    this.#settle(place);
  }

  /** Moves to a place; with `fetch`, in a list that has other rows from now on. */
  async show(place: Place, fetch?: FetchPage<Item>): Promise<void> {
    if (fetch || !this.#surrounds(place.index)) {
      this.page = await this.#fetchAround(place.index, fetch ?? this.#fetch);
    }
    if (fetch) {
      this.#fetch = fetch;
      this.viewport?.forgetSizes();
    }
    this.#settle(place);
  }

  reveal(index: number): Promise<void> {
    return this.show(this.viewport?.placeShowing(index) ?? { index, offset: LIST_PADDING });
  }

  /** Moves to a point between 0 and 1. Points that come faster than rows do are skipped. */
  seek(fraction: number): void {
    this.jobs.runLatest('seek', async () => {
      if (this.viewport) await this.show(this.viewport.placeAtFraction(fraction));
    });
  }

  #settle(place: Place): void {
    this.viewport?.settle(place);
    this.#lastPlace = this.viewport?.place ?? place;
  }

  /** A place may put its row anywhere on screen, so a screenful is needed on both sides. */
  #reach(spareRows: number): number {
    return Math.max(this.screenRows, LEAST_SCREEN_ROWS) + spareRows;
  }

  #surrounds(index: number): boolean {
    const { from, to, total } = this.loaded;
    const reach = this.#reach(REFILL_ROWS);
    return from <= Math.max(0, index - reach) && to >= Math.min(total, index + reach);
  }

  async #fetchAround(index: number, fetch: FetchPage<Item>): Promise<typeof this.page> {
    const reach = this.#reach(PREFETCH_ROWS);
    const from = Math.max(0, index - reach);
    return { from, ...(await fetch(from, index + reach - from)) };
  }
}
