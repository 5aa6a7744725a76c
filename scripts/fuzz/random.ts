import { createHash } from 'node:crypto';

/** Numbers that depend only on the seed and the run, so that any run can be replayed alone. */
export class Random {
  #state: number;

  constructor(seed: number, run: number) {
    this.#state = createHash('sha256').update(`${seed}/${run}`).digest().readInt32LE() | 1;
  }

  /** A whole number from 0 up to, and without, the limit. The generator is a 32-bit xorshift. */
  below(limit: number): number {
    this.#state ^= this.#state << 13;
    this.#state ^= this.#state >>> 17;
    this.#state ^= this.#state << 5;
    return Math.floor(((this.#state >>> 0) / 2 ** 32) * limit);
  }

  pick<Item>(items: readonly Item[]): Item {
    return items[this.below(items.length)]!;
  }

  /** From none to `most` items. */
  some<Item>(most: number, make: () => Item): Item[] {
    return Array.from({ length: this.below(most + 1) }, make);
  }
}
