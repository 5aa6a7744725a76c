import { AddressNames } from '@/lib/network/address-names';
import { nextSort, sortRequests, type Column, type Sort } from '@/lib/network/columns';
import { compileFilter } from '@/lib/network/filter';
import { operationsOf } from '@/lib/network/graphql';
import type { Direction } from '@/lib/network/messages/stream';
import type { RecordedRequest } from '@/lib/network/request';
import { t } from '@/lib/i18n/messages';
import { clamp, LIST_PADDING } from '@/lib/viewer/list-window';
import { PagedList } from '../ui/paged-list.svelte';
import { Toasts } from '../ui/toasts.svelte';
import { causeOf } from './labels';
import { SearchState } from './search-state.svelte';

export type Tab = 'response' | 'payload' | 'headers' | 'diff';

/** What is shown of a request that has messages: all of them, one direction, or the whole body. */
export type StreamPart = 'all' | Direction | 'body';

/** A search match: the request's id, and a byte offset in its body or its messages' records. */
interface Match {
  id: number;
  offset: number;
}

/** A list of requests on screen: its filter, order, search and selection. */
export class ListState {
  all = $state.raw<readonly RecordedRequest[]>([]);
  filter = $state('');
  sort = $state.raw<Sort>();
  selectedId = $state<number>();
  tab = $state<Tab>('response');
  streamPart = $state<StreamPart>('all');
  /** The left side of the Diff tab, which is offered while there is one. */
  baseline = $state.raw<RecordedRequest>();
  /** The search match in the selected response. */
  match = $state.raw<Match>();

  readonly search = new SearchState(
    () => this.#redraw(),
    (error) => this.report(error),
  );
  readonly toasts = new Toasts();
  readonly rows = new PagedList<RecordedRequest>(
    async (from, count) => ({
      total: this.shown.length,
      items: this.shown.slice(from, from + count),
    }),
    (error) => this.report(error),
  );

  readonly #addresses = new AddressNames();

  /** A GraphQL request's operations, or else enough of its address to tell it from the others. */
  readonly nameOf = $derived.by(() => {
    this.#addresses.cover(this.all);
    return (request: RecordedRequest): string =>
      operationsOf(request).join(', ') || this.#addresses.nameOf(request);
  });
  readonly #sorted = $derived.by(() => sortRequests(this.all, this.sort, this.nameOf));
  readonly filtered = $derived(this.#sorted.filter(compileFilter(this.filter)));
  readonly shown = $derived.by(() => {
    const { text, offsets } = this.search;
    return text ? this.filtered.filter(({ id }) => offsets.has(id)) : this.filtered;
  });
  readonly selectedIndex = $derived(this.shown.findIndex(({ id }) => id === this.selectedId));
  readonly selected = $derived(this.shown[this.selectedIndex]);
  readonly matches = $derived.by(() => {
    const { text, offsets } = this.search;
    if (!text) return [];
    return this.shown.flatMap(({ id }) => offsets.get(id)!.map((offset) => ({ id, offset })));
  });
  readonly matchIndex = $derived(
    this.matches.findIndex(
      ({ id, offset }) => id === this.match?.id && offset === this.match.offset,
    ),
  );

  /** Takes the whole list anew. */
  show(requests: readonly RecordedRequest[]): void {
    this.all = requests;
    this.#refresh();
  }

  filterBy(filter: string): void {
    this.filter = filter;
    this.searchFor(this.search.text);
  }

  searchFor(text: string): void {
    this.search.restart(text);
    this.#refresh();
  }

  sortBy(column: Column): void {
    this.sort = nextSort(this.sort, column);
    this.#redraw();
    this.#revealSelected();
  }

  /** Selects a row; during a search, at its first match. */
  selectAt(index: number): void {
    const request = this.shown[clamp(index, 0, this.shown.length - 1)];
    if (!request) return;
    this.selectedId = request.id;
    this.match = this.matches.find(({ id }) => id === request.id);
    if (this.match) this.streamPart = 'all';
    this.#revealSelected();
  }

  showStreamPart(part: StreamPart): void {
    this.streamPart = part;
    this.match = undefined;
  }

  /** Without a request, stops comparing. */
  compareWith(request?: RecordedRequest): void {
    this.baseline = request;
    this.tab = request ? 'diff' : 'response';
  }

  stepMatch(direction: 1 | -1): void {
    const from = this.matchIndex < 0 && direction < 0 ? 0 : this.matchIndex;
    const match = this.matches.at((from + direction) % this.matches.length);
    if (!match) return;
    this.match = { ...match };
    this.selectedId = match.id;
    this.tab = 'response';
    this.streamPart = 'all';
    this.#revealSelected();
  }

  report(error: unknown): void {
    this.toasts.say(t('viewer.commandFailed', { cause: causeOf(error) }), 'error');
  }

  #refresh(): void {
    this.search.cover(this.filtered);
    this.#redraw();
  }

  /** Brings the rows on screen in step with `shown`. */
  #redraw(): void {
    const { rows } = this;
    rows.tasks.runLatest('redraw', async () => {
      if (rows.place.index >= this.shown.length)
        await rows.show({ index: 0, offset: LIST_PADDING });
      await rows.reload();
    });
  }

  #revealSelected(): void {
    this.rows.tasks.runLatest('reveal', async () => {
      if (this.selectedIndex >= 0) await this.rows.reveal(this.selectedIndex);
    });
  }
}
