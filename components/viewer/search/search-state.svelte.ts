import { patternOf, type SearchQuery } from '@/lib/document/search/query';
import { tokenEnd } from '@/lib/document/tokenizer';
import type { SearchReport } from '@/lib/engine/jobs/search';
import { t } from '@/lib/i18n/messages';
import { JobRun } from '@/components/ui/job-run.svelte';
import type { View, ViewerSession } from '../session.svelte';

const FILTER_LIMIT = 1000;
const VIEWS_WITH_MATCHES = ['tree', 'raw', 'source'];
/** In bytes. A longer token may not fit the screen, so its match is looked for inside it. */
const LONG_TOKEN = 512;

/** The query and its matches, as the byte offsets at which they start. */
export class SearchState {
  query = $state.raw<SearchQuery>({ text: '', scope: 'both', caseSensitive: false, regex: false });
  filters = $state(false);
  readonly run = new JobRun();
  failure = $state<string>();
  count = $state(0);
  current = $state(0);
  input = $state.raw<HTMLInputElement>();

  readonly #viewer: ViewerSession;
  /** Grows in place, as it may hold millions; `count` announces the change. */
  #offsets = $state.raw<number[]>([]);
  #revealed: SearchQuery | undefined;
  readonly #placing = new JobRun();
  /** The views that have been at the current match. Another goes there when it opens. */
  #shownIn: View[] = [];
  #steps = 0;
  #wantsScroll = false;

  constructor(viewer: ViewerSession) {
    this.#viewer = viewer;
    viewer.changes.watch(
      () => (viewer.status.complete ? viewer.document.body : viewer.document),
      () => this.query.text && void this.#start(),
    );
    viewer.changes.watch(
      () => viewer.view,
      (view) => VIEWS_WITH_MATCHES.includes(view) && !this.#shownIn.includes(view) && this.#show(),
    );
  }

  get offsets(): readonly number[] {
    void this.count;
    return this.#offsets;
  }

  get summary(): string {
    const { count, failure } = this;
    const { phase } = this.run;
    if (failure) return t('search.failed', { cause: failure });
    if (phase === 'cancelled') return t('search.stopped', { count });
    if (count === 0) return t(phase === 'running' ? 'search.searching' : 'search.none');
    const place = t('search.count', { current: this.current + 1, count });
    if (!this.filters || count <= FILTER_LIMIT) return place;
    return `${place} · ${t('search.capped', { limit: FILTER_LIMIT })}`;
  }

  change(change: Partial<SearchQuery>): void {
    this.query = { ...this.query, ...change };
    void this.#start();
  }

  close(): void {
    this.run.reset();
    this.#placing.reset();
  }

  toggleFilter(): void {
    this.filters = !this.filters;
    this.#applyFilter();
    this.step(0);
  }

  step(by: number): void {
    const reachable = Math.min(this.#offsets.length, this.filters ? FILTER_LIMIT : Infinity);
    if (reachable === 0) return;
    this.current = (this.current + by + reachable) % reachable;
    const viewer = this.#viewer;
    const isTyping = this.input?.matches(':focus');
    this.#shownIn = [];
    if (VIEWS_WITH_MATCHES.includes(viewer.view)) this.#show();
    else viewer.show(viewer.hasTree ? 'tree' : 'raw', { takesFocus: !isTyping });
  }

  /** True once for each placed match, as the reader may scroll away from it afterwards. */
  takeScroll(): boolean {
    const wanted = this.#wantsScroll;
    this.#wantsScroll = false;
    return wanted;
  }

  #show(): void {
    const viewer = this.#viewer;
    const token = this.#offsets[this.current];
    if (token === undefined) return;
    this.#shownIn.push(viewer.view);
    this.#forgetPlace();
    viewer.revealByte(token);
    this.#place(token).catch((error: unknown) => viewer.report(error));
  }

  /** Goes on from the start of a long token to the match inside it. */
  async #place(token: number): Promise<void> {
    const viewer = this.#viewer;
    const step = this.#steps;
    const rest = viewer.document.body.slice(token);
    const head = new Uint8Array(await rest.slice(0, LONG_TOKEN).arrayBuffer());
    if (step !== this.#steps || tokenEnd(head, 0) < LONG_TOKEN) return;
    const place = await this.#placing.start('placeMatch', { rest, query: this.query });
    if (!place || step !== this.#steps) return;
    const placed = { ...place, token, start: token + place.start, end: token + place.end };
    viewer.placedMatch = placed;
    viewer.revealByte(placed.start);
    await (viewer.view === 'tree' ? viewer.tree : viewer.text).list.tasks.run(async () => {});
    if (step !== this.#steps) return;
    this.#wantsScroll = true;
    // The row is in its place by now, and a new value has its match measured there.
    viewer.placedMatch = { ...placed };
  }

  #forgetPlace(): void {
    this.#steps++;
    this.#placing.reset();
    this.#wantsScroll = false;
    if (!this.#viewer.placedMatch) return;
    this.#viewer.placedMatch = undefined;
    this.#viewer.tree.remeasure();
  }

  async #start(): Promise<void> {
    const { query, run } = this;
    run.reset();
    this.#forgetPlace();
    const offsets = (this.#offsets = []);
    this.count = this.current = 0;
    this.failure = faultOf(query);
    if (query.text && !this.failure) {
      const { body } = this.#viewer.document;
      await run.start('search', { body, query }, (report) => this.#take(report));
      if (offsets !== this.#offsets) return;
      this.failure = run.cause?.includes('token-too-long') ? t('search.tooLong') : run.cause;
    }
    this.#applyFilter();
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
    // The offsets are those of the document that the view shows.
    if (this.#viewer.document !== this.#viewer.tree.wanted) return;
    const end = this.#viewer.status.problem?.offset ?? Infinity;
    const kept = this.filters ? this.#offsets.slice(0, FILTER_LIMIT).filter((at) => at < end) : [];
    this.#viewer.tree.filter(kept.length > 0 ? kept : undefined);
  }
}

/** Compiling a pattern is safe here; only the worker runs it. */
function faultOf(query: SearchQuery): string | undefined {
  try {
    patternOf(query);
    return undefined;
  } catch (error) {
    return (error as Error).message;
  }
}
