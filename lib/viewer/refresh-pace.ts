import type { DocumentState } from '../engine/json-document';

/** While a body arrives, fetching rows more often than this would only slow the indexer. */
const REFRESH_MS = 120;
/** Far into a body, a reader at the top gains nothing from a refresh but a shorter thumb. */
const LATE_REFRESH = { fromRows: 100_000, ms: 500 };

/** Decides when a list fetches its rows again, as its document changes. */
export class RefreshPace {
  readonly #refresh: () => void;
  #seen: DocumentState | undefined;
  #timer: ReturnType<typeof setTimeout> | undefined;

  constructor(refresh: () => void) {
    this.#refresh = refresh;
  }

  /** It has been given a status since the last `reset`. */
  get isFollowing(): boolean {
    return this.#seen !== undefined;
  }

  /** `page` is what the list has. A list's first and last rows never wait. */
  follow(status: DocumentState, page: { from: number; total: number }): void {
    const seen = this.#seen;
    this.#seen = status;
    const ended = status.complete !== seen?.complete || status.failure !== seen.failure;
    if (!ended && status.revision === seen.revision) return;
    if (ended || page.total === 0) {
      clearTimeout(this.#timer);
      return this.#run();
    }
    const isLate = !status.complete && page.from === 0 && status.rows >= LATE_REFRESH.fromRows;
    this.#timer ??= setTimeout(() => this.#run(), isLate ? LATE_REFRESH.ms : REFRESH_MS);
  }

  /** The next status is taken as news, whatever it says. */
  reset(): void {
    clearTimeout(this.#timer);
    this.#seen = this.#timer = undefined;
  }

  #run(): void {
    this.#timer = undefined;
    this.#refresh();
  }
}
