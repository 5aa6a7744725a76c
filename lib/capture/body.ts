/** The largest response that a tab takes. */
const MAX_RESPONSE_BYTES = 2 ** 31;

export type Ending = 'complete' | 'truncated' | 'too-large';

/** A response as UTF-8 Blobs, which any number of readers can follow from its start. */
export class Body {
  size = 0;
  ending: Ending | undefined;

  readonly #chunks: Blob[] = [];
  readonly #limit: number;
  readonly #waiting: (() => void)[] = [];

  constructor(limit = MAX_RESPONSE_BYTES) {
    this.#limit = limit;
  }

  get blob(): Blob {
    return new Blob(this.#chunks);
  }

  append(chunk: Blob): void {
    if (this.ending || chunk.size === 0) return;
    const room = this.#limit - this.size;
    this.#chunks.push(chunk.size > room ? chunk.slice(0, room) : chunk);
    this.size += Math.min(chunk.size, room);
    if (chunk.size > room) this.end('too-large');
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
