import type { Known } from './log-sieve';
import type { Sighting } from './sighting';

/** What is remembered of a request from its first sighting until it has finished. */
export interface OpenRequest {
  /** Its id in the list. */
  readonly id: number;
  /** How many of its messages have been taken, whether or not they are still kept. */
  taken: number;
  /** Its row was cleared. New messages bring it back. */
  cleared?: boolean;
  /** It has finished, and stays only for what DevTools may yet report of it. */
  finished?: boolean;
}

/** Matches the sightings of one request with each other. Twins that share a key are counted. */
export class OpenRequests {
  readonly #byKey = new Map<string, OpenRequest[]>();
  /** The keys that have finished since the log was last asked for. */
  #finished = new Set<string>();
  /** Event streams that have finished. DevTools may parse their last events only afterwards. */
  #closing = new Map<string, OpenRequest>();
  /** Those of them that the reading under way is the last one for. */
  #lastRead = new Map<string, OpenRequest>();

  *[Symbol.iterator](): Generator<[key: string, open: OpenRequest]> {
    for (const [key, twins] of this.#byKey) for (const open of twins) yield [key, open];
  }

  add({ key, request }: Sighting): OpenRequest {
    const open = { id: request.id, taken: 0 };
    this.#byKey.set(key, [...(this.#byKey.get(key) ?? []), open]);
    return open;
  }

  /** The request that a reading of the log speaks of, if it has been seen before. */
  find(key: string): OpenRequest | undefined {
    return this.#byKey.get(key)?.[0] ?? this.#closing.get(key) ?? this.#lastRead.get(key);
  }

  /** A reading that began before a request finished may still have it as open. */
  hasJustFinished(key: string): boolean {
    return this.#finished.has(key);
  }

  /** Keeps later readings from reporting the key. */
  noteFinished(key: string): void {
    this.#finished.add(key);
  }

  /** DevTools has announced the request's end. */
  finish({ key, request }: Sighting): OpenRequest {
    const twins = this.#byKey.get(key);
    const open = twins?.shift() ?? { id: request.id, taken: 0 };
    if (twins?.length === 0) this.#byKey.delete(key);
    open.finished = true;
    if (request.mimeType === 'text/event-stream') this.#closing.set(key, open);
    else this.noteFinished(key);
    return open;
  }

  /** What the next reading of the log can leave out. */
  beginReading(): Known {
    const finished = [...this.#finished, ...this.#lastRead.keys()];
    this.#finished = new Set();
    this.#lastRead = this.#closing;
    this.#closing = new Map();
    const counts = [...this, ...this.#lastRead].map(([key, { taken }]) => [key, taken] as const);
    return { finished, messages: new Map(counts) };
  }
}
