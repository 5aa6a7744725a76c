/** Calls back when nothing has held it for a while. A new timer is not held. */
export class IdleTimer {
  readonly #quietMs: number;
  readonly #onIdle: () => void;
  #holders = 0;
  #timer: ReturnType<typeof setTimeout>;

  constructor(quietMs: number, onIdle: () => void) {
    this.#quietMs = quietMs;
    this.#onIdle = onIdle;
    this.#timer = setTimeout(onIdle, quietMs);
  }

  /** Returns the function that lets go, to be called once. */
  hold(): () => void {
    this.#holders++;
    clearTimeout(this.#timer);
    return () => {
      if (--this.#holders === 0) this.#timer = setTimeout(this.#onIdle, this.#quietMs);
    };
  }
}
