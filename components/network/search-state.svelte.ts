import { searchBodies } from '@/lib/network/body-search';
import type { RecordedRequest } from '@/lib/network/request';
import { TaskQueue } from '@/lib/viewer/task-queue';
import { groupOffsets, type Match } from './matches';

/** A search stops at this many matches. */
export const MATCH_LIMIT = 5000;
/** Showing matches works through the whole list, so they are shown in batches. */
const PUBLISH_MS = 150;

/** A search across response bodies, which takes in new responses as they come. */
export class SearchState {
  text = $state('');
  busy = $state(false);
  /** The byte offsets of the matches, by request id. */
  offsets = $state.raw(groupOffsets([]));

  readonly #tasks: TaskQueue;
  #searched = new WeakSet<RecordedRequest>();
  #running = new AbortController();

  constructor(report: (error: unknown) => void) {
    this.#tasks = new TaskQueue(report);
  }

  /** Starts afresh. `cover` then does the work. */
  restart(text = this.text): void {
    this.stop();
    this.#running = new AbortController();
    this.#searched = new WeakSet();
    this.offsets = groupOffsets([]);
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
    this.#tasks.runLatest('search', async () => {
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
    if (signal.aborted) return;
    // Requests that have been cleared give their share of the limit back.
    const matches = requests.flatMap(({ id }) => this.#matchesIn(id));
    const fresh = requests.filter(
      (request) => !this.#searched.has(request) && !this.offsets.has(request.id),
    );
    let publishedAt = performance.now();
    if (matches.length < MATCH_LIMIT) {
      for (const request of fresh) this.#searched.add(request);
      for await (const { request, offset } of searchBodies(fresh, text, signal)) {
        if (matches.push({ id: request.id, offset }) >= MATCH_LIMIT || signal.aborted) break;
        if (performance.now() - publishedAt < PUBLISH_MS) continue;
        this.offsets = groupOffsets(matches);
        publishedAt = performance.now();
      }
    }
    if (!signal.aborted) this.offsets = groupOffsets(matches);
  }

  #matchesIn(id: number): Match[] {
    return this.offsets.get(id)?.map((offset) => ({ id, offset })) ?? [];
  }
}
