import { whenState, type DocumentState, type JsonDocument } from '../engine/json-document';

/**
 * The document whose rows a list has. It goes on answering, even if its owner has closed it, until
 * the list has moved to the next one. So the old rows stay on screen until the new ones are there.
 */
export class ShownDocument {
  current: JsonDocument;
  /** What `current` is about to be. */
  wanted: JsonDocument;

  #release: () => void;
  #moving = new AbortController();

  constructor(document: JsonDocument) {
    this.current = this.wanted = document;
    this.#release = document.retain();
  }

  /** Begins a move, which overtakes any that is under way. Its signal says when that happens to it. */
  want(next: JsonDocument): AbortSignal {
    this.wanted = next;
    this.#moving.abort();
    this.#moving = new AbortController();
    return this.#moving.signal;
  }

  /** Whether the move is still to be made, once the wanted document is ready for it. */
  async isReady(signal: AbortSignal, test: (state: DocumentState) => boolean): Promise<boolean> {
    await whenState(this.wanted, test, signal);
    return !signal.aborted;
  }

  arrive(next: JsonDocument): void {
    const release = this.#release;
    this.#release = next.retain();
    this.current = next;
    release();
  }

  close(): void {
    this.#moving.abort();
    this.#release();
    this.#release = (): void => {};
  }
}
