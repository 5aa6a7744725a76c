import { weightOf, withoutOlderHalf } from './messages/stream';
import type { RecordedRequest } from './request';

/** Bytes of response bodies and messages that one DevTools window keeps. */
export const BODY_BUDGET = 250_000_000;

/** Requests by id. Past the budget, the oldest bodies and messages are let go and their rows stay. */
export class RequestLog {
  readonly budget: number;
  readonly #requests = new Map<number, RecordedRequest>();
  /** The bytes that each request holds, starting with the one that changed longest ago. */
  readonly #held = new Map<number, number>();
  #heldBytes = 0;

  constructor(budget = BODY_BUDGET) {
    this.budget = budget;
  }

  get requests(): RecordedRequest[] {
    return [...this.#requests.values()];
  }

  get(id: number): RecordedRequest | undefined {
    return this.#requests.get(id);
  }

  /** Adds a request, or replaces the one with its id. */
  put(request: RecordedRequest): void {
    this.#release(request.id);
    // What could never fit must not cost the others their bodies.
    while (bytesHeldBy(request) > this.budget) request = lightened(request);
    this.#hold(request);
    for (const oldest of this.#held.keys()) {
      while (this.#heldBytes > this.budget && this.#held.has(oldest)) {
        this.#hold(lightened(this.#requests.get(oldest)!));
      }
      if (this.#heldBytes <= this.budget) break;
    }
  }

  remove(id: number): void {
    this.#release(id);
    this.#requests.delete(id);
  }

  #hold(request: RecordedRequest): void {
    const { id } = request;
    const bytes = bytesHeldBy(request);
    this.#requests.set(id, request);
    this.#heldBytes += bytes - (this.#held.get(id) ?? 0);
    if (bytes > 0) this.#held.set(id, bytes);
    else this.#held.delete(id);
  }

  #release(id: number): void {
    this.#heldBytes -= this.#held.get(id) ?? 0;
    this.#held.delete(id);
  }
}

function bytesHeldBy({ body, stream }: RecordedRequest): number {
  return ('missing' in body ? 0 : body.size) + weightOf(stream);
}

/** The body goes first. An event stream's body only repeats its messages. */
function lightened(request: RecordedRequest): RecordedRequest {
  const { body, stream } = request;
  const holdsBody = !('missing' in body) && body.size > 0;
  if (stream && !holdsBody) return { ...request, stream: withoutOlderHalf(stream) };
  return { ...request, body: { missing: 'over-budget' }, doubt: undefined };
}
