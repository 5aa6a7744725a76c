export interface Pace {
  /** The least time between the end of one round and the start of the next. */
  restMs: number;
  /** After a slow round, the rest is this many times as long as the round took. */
  restFactor: number;
}

/** Runs rounds of a task, one at a time, at a pace that is asked for anew after each. */
export class Poller {
  readonly #round: () => Promise<void>;
  readonly #pace: () => Pace | undefined;
  #timer: ReturnType<typeof setTimeout> | undefined;
  #running = false;
  #asked = false;

  /** While there is no pace, a round runs only when it is asked for. */
  constructor(round: () => Promise<void>, pace: () => Pace | undefined) {
    this.#round = round;
    this.#pace = pace;
  }

  /** Runs a round at once, or as soon as the one that is running ends. */
  now(): void {
    clearTimeout(this.#timer);
    this.#asked = this.#running;
    if (!this.#running) void this.#run();
  }

  async #run(): Promise<void> {
    const start = performance.now();
    this.#running = true;
    try {
      await this.#round();
    } finally {
      this.#running = false;
      this.#plan(performance.now() - start);
    }
  }

  #plan(tookMs: number): void {
    if (this.#asked) return this.now();
    const pace = this.#pace();
    if (!pace) return;
    this.#timer = setTimeout(() => this.now(), Math.max(pace.restMs, tookMs * pace.restFactor));
  }
}
