import { patternOf, type SearchQuery } from '@/lib/document/search/query';
import { runJob } from '@/lib/engine/jobs/client';
import type { SearchReport } from '@/lib/engine/jobs/search';
import { t } from '@/lib/i18n/messages';
import type { DerivedDocuments } from '../output/derived-documents.svelte';
import type { ViewerSession } from '../session.svelte';

const FILTER_LIMIT = 1000;

/** A sorted, formatted or edited document gets a new viewer, which takes up the last one's search. */
const lastSearches = new WeakMap<DerivedDocuments, Pick<SearchState, 'query' | 'filters'>>();

/** The query and its matches, as the byte offsets at which they start. */
export class SearchState {
  query = $state.raw<SearchQuery>({ text: '', scope: 'both', caseSensitive: false, regex: false });
  filters = $state(false);
  phase = $state<'done' | 'running' | 'stopped'>('done');
  failure = $state<string>();
  count = $state(0);
  current = $state(0);
  input: HTMLInputElement | undefined;

  readonly #viewer: ViewerSession;
  /** Grows in place, as it may hold millions; `count` announces the change. */
  #offsets = $state.raw<number[]>([]);
  #running: AbortController | undefined;
  #revealed: SearchQuery | undefined;

  constructor(viewer: ViewerSession) {
    this.#viewer = viewer;
  }

  get offsets(): readonly number[] {
    void this.count;
    return this.#offsets;
  }

  get summary(): string {
    const { count, phase, failure } = this;
    if (failure) return t('search.failed', { cause: failure });
    if (phase === 'stopped') return t('search.stopped', { count });
    if (count === 0) return t(phase === 'running' ? 'search.searching' : 'search.none');
    const place = t('search.count', { current: this.current + 1, count });
    if (!this.filters || count <= FILTER_LIMIT) return place;
    return `${place} · ${t('search.capped', { limit: FILTER_LIMIT })}`;
  }

  /** Takes up the previous viewer's search, without moving to a match. */
  resume(): void {
    const last = lastSearches.get(this.#viewer.documents);
    if (!last?.query.text) return;
    this.query = this.#revealed = last.query;
    this.filters = last.filters;
  }

  change(change: Partial<SearchQuery>): void {
    this.query = { ...this.query, ...change };
    this.#remember();
  }

  async run(): Promise<void> {
    this.#running?.abort();
    const { signal } = (this.#running = new AbortController());
    const { query } = this;
    this.#offsets = [];
    this.count = this.current = 0;
    this.failure = undefined;
    this.phase = 'running';
    try {
      // Compiling a pattern is safe here; only the worker runs it.
      patternOf(query);
      const onReport = (report: SearchReport): void => this.#take(report);
      const { body } = this.#viewer.client;
      if (query.text) await runJob('search', { body, query }, { signal, onReport });
    } catch (error) {
      if (signal.aborted) return;
      const { message } = error as Error;
      this.failure = message.includes('token-too-long') ? t('search.tooLong') : message;
    }
    if (signal.aborted) return;
    this.phase = 'done';
    this.#applyFilter();
  }

  stop(): void {
    this.#running?.abort();
    if (this.phase === 'running') this.phase = 'stopped';
  }

  toggleFilter(): void {
    this.filters = !this.filters;
    this.#remember();
    this.#applyFilter();
    this.step(0);
  }

  step(by: number): void {
    const reachable = Math.min(this.#offsets.length, this.filters ? FILTER_LIMIT : Infinity);
    if (reachable === 0) return;
    this.current = (this.current + by + reachable) % reachable;
    const viewer = this.#viewer;
    // A view that appears for a match must not take the focus from someone typing.
    if (this.input?.matches(':focus')) viewer.wantsFocus = false;
    if (viewer.view !== 'tree' && viewer.view !== 'raw') viewer.view = 'tree';
    viewer.revealByte(this.#offsets[this.current]!);
  }

  #remember(): void {
    lastSearches.set(this.#viewer.documents, { query: this.query, filters: this.filters });
  }

  #take({ offsets, count }: SearchReport): void {
    const had = this.#offsets.length;
    for (const offset of offsets) this.#offsets.push(offset);
    this.count = count;
    if (offsets.length > 0 && had < FILTER_LIMIT) this.#applyFilter();
    // A search redone for a changed document leaves the reader in place.
    if (count === 0 || this.#revealed === this.query) return;
    this.#revealed = this.query;
    this.step(0);
  }

  #applyFilter(): void {
    const end = this.#viewer.status.problem?.offset ?? Infinity;
    const kept = this.filters ? this.#offsets.slice(0, FILTER_LIMIT).filter((at) => at < end) : [];
    this.#viewer.tree.filter(kept.length > 0 ? kept : undefined);
  }
}
