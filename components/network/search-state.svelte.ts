import type { RecordedRequest } from '@/lib/network/request';
import { RequestSearch } from '@/lib/network/request-search';
import { TaskQueue } from '@/lib/viewer/task-queue';

/** Showing matches works through the whole list, so they are shown in batches. */
const PUBLISH_MS = 150;

/** A search across bodies and messages, which takes in new ones as they come. */
export class SearchState {
  text = $state('');
  busy = $state(false);
  /** The byte offsets of the matches, by request id. */
  offsets = $state.raw<RequestSearch['offsets']>(new RequestSearch('').offsets);

  readonly #tasks: TaskQueue;
  readonly #onMatches: () => void;
  #search = new RequestSearch('');
  #running = new AbortController();

  constructor(onMatches: () => void, report: (error: unknown) => void) {
    this.#onMatches = onMatches;
    this.#tasks = new TaskQueue(report);
  }

  /** Starts afresh. `cover` then does the work. */
  restart(text: string): void {
    this.stop();
    this.#running = new AbortController();
    this.#search = new RequestSearch(text);
    this.offsets = this.#search.offsets;
    this.text = text;
    this.busy = text !== '';
  }

  stop(): void {
    this.#running.abort();
  }

  /** Searches what has not been searched yet in these requests. */
  cover(requests: readonly RecordedRequest[]): void {
    const search = this.#search;
    const { signal } = this.#running;
    if (!this.text) return;
    this.#tasks.runLatest('search', async () => {
      try {
        await this.#run(search, requests, signal);
      } catch (error) {
        if (!signal.aborted) throw error;
      } finally {
        if (!signal.aborted) this.busy = false;
      }
    });
  }

  async #run(
    search: RequestSearch,
    requests: readonly RecordedRequest[],
    signal: AbortSignal,
  ): Promise<void> {
    const matches = search.cover(requests, signal);
    let publishedAt = performance.now();
    while (!(await matches.next()).done && !signal.aborted) {
      if (performance.now() - publishedAt < PUBLISH_MS) continue;
      this.#publish();
      publishedAt = performance.now();
    }
    if (!signal.aborted) this.#publish();
  }

  #publish(): void {
    this.offsets = this.#search.offsets;
    this.#onMatches();
  }
}
