const PREFIX = 'draft:';

/** Marks a draft as open in this tab. Chrome lets go of it when the tab ends, however it does. */
export class DraftLock {
  readonly #name: string;
  readonly #release = new AbortController();
  #held = false;

  constructor(id: string) {
    this.#name = PREFIX + id;
    const { signal } = this.#release;
    const hold = (): Promise<unknown> | undefined => {
      if (signal.aborted) return undefined;
      this.#held = true;
      return new Promise((resolve) => signal.addEventListener('abort', resolve));
    };
    // The request is rejected when it is released before its turn has come.
    navigator.locks.request(this.#name, { signal }, hold).catch(() => {});
  }

  async isHeldElsewhere(): Promise<boolean> {
    if (this.#held) return false;
    const { pending = [] } = await navigator.locks.query();
    return !this.#held && pending.some(({ name }) => name === this.#name);
  }

  release(): void {
    this.#release.abort();
  }
}

/** The ids of the drafts that some tab has open. */
export async function openDraftIds(): Promise<string[]> {
  const { held = [] } = await navigator.locks.query();
  return held.flatMap(({ name }) => (name?.startsWith(PREFIX) ? [name.slice(PREFIX.length)] : []));
}
