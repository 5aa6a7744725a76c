import { HEAD_BYTES } from '../document/head';

/** The largest response that a tab takes. */
const MAX_RESPONSE_BYTES = 2 ** 31;

export type Ending = 'complete' | 'truncated' | 'too-large';

/** A response as UTF-8 Blobs, which any number of readers can follow from its start. */
export class Body {
  size = 0;
  ending: Ending | undefined;
  /** The first bytes, which unlike a Blob's can be read at once. */
  head = new Uint8Array();

  readonly #chunks: Blob[] = [];
  readonly #limit: number;
  readonly #waiting: (() => void)[] = [];

  constructor(limit = MAX_RESPONSE_BYTES) {
    this.#limit = limit;
  }

  get blob(): Blob {
    return new Blob(this.#chunks);
  }

  append(bytes: Uint8Array<ArrayBuffer>): void {
    if (this.ending || bytes.length === 0) return;
    const kept = bytes.subarray(0, this.#limit - this.size);
    if (this.size < HEAD_BYTES) {
      const head = new Uint8Array(Math.min(this.size + kept.length, HEAD_BYTES));
      head.set(this.head);
      head.set(kept.subarray(0, head.length - this.size), this.size);
      this.head = head;
    }
    this.#chunks.push(new Blob([kept]));
    this.size += kept.length;
    if (kept.length < bytes.length) this.end('too-large');
    else this.#announce();
  }

  /** Refuses at once a response that says it will pass the limit. */
  expect(size: number): void {
    if (size > this.#limit) this.end('too-large');
  }

  end(ending: Ending): void {
    this.ending ??= ending;
    this.#announce();
  }

  /** Every chunk, past and future, until the body ends. */
  async *follow(): AsyncGenerator<Blob> {
    for (let index = 0; ; index++) {
      while (index === this.#chunks.length && !this.ending) await this.#nextChange();
      const chunk = this.#chunks[index];
      if (!chunk) return;
      yield chunk;
    }
  }

  async whenEnded(): Promise<Ending> {
    while (!this.ending) await this.#nextChange();
    return this.ending;
  }

  #nextChange(): Promise<void> {
    return new Promise((resolve) => this.#waiting.push(resolve));
  }

  #announce(): void {
    for (const wake of this.#waiting.splice(0)) wake();
  }
}
