import type { RecordedRequest } from './request';

/** Bytes of response bodies that one DevTools window keeps. */
export const BODY_BUDGET = 250_000_000;

/** Requests by id. When bodies outgrow the budget, the oldest are let go and their rows stay. */
export class RequestLog {
  readonly budget: number;
  readonly #requests = new Map<number, RecordedRequest>();
  /** The size of each body that is held, oldest first. */
  readonly #held = new Map<number, number>();
  #heldBytes = 0;

  constructor(budget = BODY_BUDGET) {
    this.budget = budget;
  }

  get requests(): RecordedRequest[] {
    return [...this.#requests.values()];
  }

  has(id: number): boolean {
    return this.#requests.has(id);
  }

  /** Adds a request, or replaces the one with its id. */
  put(request: RecordedRequest): void {
    const { id, body } = request;
    this.#release(id);
    this.#requests.set(id, request);
    if ('missing' in body || body.size === 0) return;
    if (body.size > this.budget) return this.#dropBody(id);
    this.#held.set(id, body.size);
    this.#heldBytes += body.size;
    for (const oldest of this.#held.keys()) {
      if (this.#heldBytes <= this.budget) break;
      this.#dropBody(oldest);
    }
  }

  remove(id: number): void {
    this.#release(id);
    this.#requests.delete(id);
  }

  #dropBody(id: number): void {
    this.#release(id);
    this.#requests.set(id, { ...this.#requests.get(id)!, body: { missing: 'over-budget' } });
  }

  #release(id: number): void {
    this.#heldBytes -= this.#held.get(id) ?? 0;
    this.#held.delete(id);
  }
}
