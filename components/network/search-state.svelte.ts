import { SvelteMap } from 'svelte/reactivity';
import { searchBodies } from '../../lib/network/body-search';
import type { RecordedRequest } from '../../lib/network/request';
import { JobQueue } from '../ui/job-queue';

/** A search stops at this many matches. */
export const MATCH_LIMIT = 5000;

/** A search across response bodies, which takes in new responses as they come. */
export class SearchState {
  text = $state('');
  busy = $state(false);
  /** The byte offsets of the matches, by request id. */
  readonly offsets = new SvelteMap<number, number[]>();

  readonly #jobs: JobQueue;
  #searched = new WeakSet<RecordedRequest>();
  #running = new AbortController();
  #found = 0;

  constructor(report: (error: unknown) => void) {
    this.#jobs = new JobQueue(report);
  }

  /** Starts afresh. `cover` then does the work. */
  restart(text = this.text): void {
    this.stop();
    this.#running = new AbortController();
    this.#searched = new WeakSet();
    this.#found = 0;
    this.offsets.clear();
    this.text = text;
    this.busy = text !== '';
  }

  stop(): void {
    this.#running.abort();
  }

  /** Searches those of the requests that have not been searched yet. */
  cover(requests: readonly RecordedRequest[]): void {
    const { text } = this;
    const { signal } = this.#running;
    if (!text) return;
    this.#jobs.runLatest('search', async () => {
      try {
        await this.#search(requests, text, signal);
      } catch (error) {
        if (!signal.aborted) throw error;
      } finally {
        if (!signal.aborted) this.busy = false;
      }
    });
  }

  async #search(
    requests: readonly RecordedRequest[],
    text: string,
    signal: AbortSignal,
  ): Promise<void> {
    if (signal.aborted || this.#found >= MATCH_LIMIT) return;
    const fresh = requests.filter((request) => !this.#searched.has(request));
    for (const request of fresh) {
      this.#searched.add(request);
      this.offsets.delete(request.id);
    }
    for await (const { request, offset } of searchBodies(fresh, text, signal)) {
      if (signal.aborted) return;
      this.offsets.set(request.id, [...(this.offsets.get(request.id) ?? []), offset]);
      if (++this.#found >= MATCH_LIMIT) return;
    }
  }
}
