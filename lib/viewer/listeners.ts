/** Functions to call, in the order in which they were added, when something has changed. */
export class Listeners {
  readonly #all = new Set<() => void>();

  /** Calls the listener after every change, until the returned function is called. */
  add(listener: () => void): () => void {
    this.#all.add(listener);
    return () => this.#all.delete(listener);
  }

  /** Calls the listener now, and after every change that gives `read` another value. */
  watch<Value>(read: () => Value, listener: (value: Value) => void): () => void {
    let last = read();
    const remove = this.add(() => {
      const value = read();
      if (value !== last) listener((last = value));
    });
    listener(last);
    return remove;
  }

  /** Settles once something is true: now, or after a change. */
  until(isTrue: () => unknown): Promise<void> {
    let remove: () => void;
    return new Promise<void>((resolve) => {
      remove = this.watch(isTrue, (value) => value && resolve());
    }).finally(() => remove());
  }

  notify(): void {
    for (const listener of [...this.#all]) if (this.#all.has(listener)) listener();
  }
}
