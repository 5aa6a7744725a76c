import {
  filterValues,
  readStorage,
  type StorageReading,
  type StoredValue,
} from '@/lib/network/storage';
import { clamp, LIST_PADDING } from '@/lib/viewer/list-window';
import { PagedList } from '@/components/ui/paged-list.svelte';
import { evaluateInPage } from './inspected-page';

/** The inspected page's stored values as last read, with the filter and the choice among them. */
export class StorageState {
  reading = $state.raw<StorageReading>();
  filter = $state('');
  chosenId = $state<string>();

  readonly shown = $derived(filterValues(this.reading?.values ?? [], this.filter));
  readonly chosenIndex = $derived(this.shown.findIndex(({ id }) => id === this.chosenId));
  readonly chosen: StoredValue | undefined = $derived(this.shown[this.chosenIndex]);
  readonly rows = new PagedList<StoredValue>(async (from, count) => {
    const { shown } = this;
    return { items: shown.slice(from, from + count), total: shown.length };
  }, reportError);

  #latestRefresh = 0;

  async refresh(): Promise<void> {
    const refresh = ++this.#latestRefresh;
    const reading = await readStorage(evaluateInPage);
    if (refresh !== this.#latestRefresh) return;
    this.reading = reading;
    this.#redraw(this.rows.place.index >= this.shown.length);
  }

  setFilter(filter: string): void {
    this.filter = filter;
    this.#redraw(true);
  }

  choose(index: number): void {
    this.chosenId = this.shown[clamp(index, 0, this.shown.length - 1)]?.id;
    this.rows.tasks.runLatest('reveal', async () => {
      if (this.chosen) await this.rows.reveal(this.chosenIndex);
    });
  }

  #redraw(fromTop: boolean): void {
    this.rows.tasks.runLatest('redraw', async () => {
      if (fromTop) await this.rows.show({ index: 0, offset: LIST_PADDING });
      await this.rows.reload();
    });
  }
}
