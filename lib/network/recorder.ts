import { bodyOf, type Content } from './content';
import { headerValue, type Body, type RecordedRequest } from './request';
import { RequestLog } from './request-log';
import { isJsonResponse, isMarkup, seemsJson } from './responses';

/** A request as DevTools reports it, before its body has been asked for. */
export interface Sighting {
  request: RecordedRequest;
  /** Chrome's resource type, such as `fetch` or `script`. */
  kind?: string;
  content(): Promise<Content>;
}

/** The JSON responses of one inspected tab. */
export class Recorder {
  paused = false;
  preserveLog = false;

  readonly #log: RequestLog;
  readonly #listeners = new Set<() => void>();
  /** Requests whose bodies are on their way. One that is cleared meanwhile must not come back. */
  readonly #awaited = new Map<number, RecordedRequest>();
  /** Ids, by fingerprint, that only one of the two sources has reported so far. */
  readonly #onlyBackfilled = new Map<string, number[]>();
  #onlyLive: Map<string, number[]> | undefined = new Map();

  constructor(log = new RequestLog()) {
    this.#log = log;
  }

  get requests(): RecordedRequest[] {
    return this.withMarkup.filter(({ markup }) => !markup);
  }

  get withMarkup(): RecordedRequest[] {
    return this.#log.requests;
  }

  subscribe(listener: () => void): () => void {
    this.#listeners.add(listener);
    return () => this.#listeners.delete(listener);
  }

  /** A request has finished. The backfill may have had it, unfinished, and is then overruled. */
  async record(sighting: Sighting): Promise<void> {
    const { request } = sighting;
    const id = this.#onlyBackfilled.get(fingerprint(request))?.shift();
    if (id !== undefined) return this.#admit({ ...sighting, request: { ...request, id } });
    if (this.#onlyLive) remember(this.#onlyLive, request);
    if (!this.paused) await this.#admit(sighting);
  }

  /** Takes, once, what DevTools saw before the recorder was listening. */
  async backfill(sightings: Sighting[]): Promise<void> {
    const live = this.#onlyLive;
    this.#onlyLive = undefined;
    const unseen = sightings.filter(({ request }) => !live?.get(fingerprint(request))?.shift());
    for (const { request } of unseen) remember(this.#onlyBackfilled, request);
    await Promise.all(unseen.map((sighting) => this.#admit(sighting)));
  }

  /** Forgets the requests that started before a time; by default, all. */
  clear(before = Infinity): void {
    for (const { id, startedAt } of [...this.withMarkup, ...this.#awaited.values()]) {
      if (startedAt >= before) continue;
      this.#log.remove(id);
      this.#awaited.delete(id);
    }
    this.#announce();
  }

  /** Another document has replaced the page, by a navigation that began at `startedAt`. */
  navigated(startedAt: number): void {
    if (!this.preserveLog && !this.paused) this.clear(startedAt);
  }

  async #admit(sighting: Sighting): Promise<void> {
    const { request, kind } = sighting;
    const verdict = isJsonResponse(request.mimeType, kind, request.url);
    // Chrome reports a feed as plain text, so the header is asked first.
    const sentType = headerValue(request.responseHeaders, 'content-type') ?? request.mimeType;
    const mayBeMarkup = isMarkup(sentType, kind);
    if (!verdict && !mayBeMarkup) return;
    this.#awaited.set(request.id, request);
    if (verdict === true) this.#put({ ...request, body: { missing: 'loading' } });
    const body = await this.#read(sighting);
    const listed = verdict === 'sniff' ? await seemsJson({ url: request.url, body }) : verdict;
    if (this.#awaited.get(request.id) !== request) return;
    this.#awaited.delete(request.id);
    const read = { ...request, body, size: 'missing' in body ? request.size : body.size };
    if (listed) this.#put(read);
    else if (mayBeMarkup) this.#put({ ...read, markup: true });
  }

  async #read({ request, content }: Sighting): Promise<Body> {
    if (request.size > this.#log.budget) return { missing: 'over-budget' };
    try {
      return bodyOf(await content(), request.size);
    } catch {
      return { missing: 'dropped-by-chrome' };
    }
  }

  #put(request: RecordedRequest): void {
    this.#log.put(request);
    this.#announce();
  }

  #announce(): void {
    for (const listener of this.#listeners) listener();
  }
}

/** DevTools gives requests no id. Twins sent in one millisecond share this, and so are counted. */
function fingerprint({ startedAt, method, url }: RecordedRequest): string {
  return `${startedAt} ${method} ${url}`;
}

function remember(ids: Map<string, number[]>, request: RecordedRequest): void {
  const key = fingerprint(request);
  ids.set(key, [...(ids.get(key) ?? []), request.id]);
}
