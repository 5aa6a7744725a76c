import { bodyOf } from './content';
import type { KnownBody } from './absent-body';
import type { Known } from './live/log-sieve';
import { OpenRequests, type OpenRequest } from './live/open-requests';
import type { ReadContent, Sighting } from './live/sighting';
import { extended, streamOf, type Stream } from './messages/stream';
import { headerValue, isUnfinished, type RecordedRequest } from './request';
import { RequestLog } from './request-log';
import { isListed, isMarkup, seemsJson } from './responses';

/** The start of a page is measured by another clock than its requests, and at worst reported late. */
const SLACK_MS = 1000;

/** The JSON responses, streams and failed calls of one inspected tab. */
export class Recorder {
  paused = false;
  preserveLog = false;
  /** When the inspected document began to load, in milliseconds since 1970. */
  pageStartedAt = 0;

  readonly #log: RequestLog;
  readonly #open = new OpenRequests();
  readonly #listeners = new Set<() => void>();
  /** Requests whose bodies are on their way. One that is cleared meanwhile must not come back. */
  readonly #awaited = new Map<number, RecordedRequest>();
  /** The keys of the requests that finished before the backfill came. */
  #beforeBackfill: string[] | undefined = [];

  constructor(log = new RequestLog()) {
    this.#log = log;
  }

  get requests(): RecordedRequest[] {
    return this.withMarkup.filter(({ markup }) => !markup);
  }

  get withMarkup(): RecordedRequest[] {
    return this.#log.requests;
  }

  /** Whether a listed stream may get more messages. */
  get isStreaming(): boolean {
    return [...this.#open].some(([, { id }]) => {
      const request = this.#log.get(id);
      return request?.stream !== undefined && isUnfinished(request);
    });
  }

  subscribe(listener: () => void): () => void {
    this.#listeners.add(listener);
    return () => this.#listeners.delete(listener);
  }

  /** A request has finished. What was known of it before is overruled. */
  async record(sighting: Sighting, content: ReadContent): Promise<void> {
    const { key, request } = sighting;
    const open = this.#open.finish(sighting);
    this.#beforeBackfill?.push(key);
    const isKnown = this.#log.get(open.id) !== undefined || this.#awaited.has(open.id);
    // Leaving a page cancels its requests, and that may be reported after the list was cleared.
    const wasCleared = open.cleared
      ? !hasNews(open, sighting)
      : request.startedAt < this.pageStartedAt && !this.preserveLog;
    const isOver = wasCleared && (request.error !== undefined || request.stream !== undefined);
    if (isKnown || !(this.paused || isOver)) return this.#admit(open, sighting, content);
    open.cleared = true;
    open.taken = messageCount(sighting);
  }

  /** Takes, once, what DevTools saw before the recorder was listening. Some of it may be open. */
  async backfill(logged: [Sighting, ReadContent][]): Promise<void> {
    const announced = this.#beforeBackfill ?? [];
    this.#beforeBackfill = undefined;
    const admitted = logged.map(async ([sighting, content]) => {
      const { key, request, responded } = sighting;
      if (announced.includes(key)) return void announced.splice(announced.indexOf(key), 1);
      const failed = request.error !== undefined;
      if (!responded && !failed) return;
      const open = this.#open.add(sighting);
      if (request.stream && !failed) return this.#update(open, sighting);
      // Only its body's arrival shows that a request has finished.
      await this.#admit(open, sighting, content);
      open.finished = true;
      this.#open.noteFinished(key);
    });
    await Promise.all(admitted);
  }

  /** Lists the requests that are open, and takes their new messages. One call at a time. */
  async catchUp(read: (known: Known) => Promise<Sighting[] | undefined>): Promise<void> {
    if (this.paused) return;
    const sightings = await read(this.#open.beginReading());
    if (!sightings) return;
    for (const sighting of sightings) {
      const { key, request } = sighting;
      if (this.#open.hasJustFinished(key)) continue;
      // DevTools' log can hold what will never finish: an earlier page's requests, or a HAR file's.
      const isCurrent =
        request.kind === 'document' || request.startedAt >= this.pageStartedAt - SLACK_MS;
      const open = this.#open.find(key) ?? (isCurrent ? this.#open.add(sighting) : undefined);
      if (open) this.#update(open, sighting);
    }
    const logged = new Set(sightings.map(({ key }) => key));
    for (const [key, open] of this.#open) if (!logged.has(key)) this.#lose(open);
  }

  /** Forgets the requests that started before a time; by default, all. */
  clear(before = Infinity): void {
    const cleared = new Set<number>();
    for (const { id, startedAt } of [...this.withMarkup, ...this.#awaited.values()]) {
      if (startedAt >= before) continue;
      cleared.add(id);
      this.#log.remove(id);
      this.#awaited.delete(id);
    }
    for (const [, open] of this.#open) open.cleared ||= cleared.has(open.id);
    this.#announce();
  }

  /** Another document has replaced the page, by a navigation that began at `startedAt`. */
  navigated(startedAt: number): void {
    this.pageStartedAt = startedAt;
    if (!this.preserveLog && !this.paused) this.clear(startedAt);
  }

  #update(open: OpenRequest, sighting: Sighting): void {
    const listed = this.#log.get(open.id);
    const isNews = hasNews(open, sighting);
    if (open.finished) {
      if (listed && isNews) this.#put({ ...listed, stream: this.#streamOf(open, sighting) });
      return;
    }
    const { request } = sighting;
    const isSame = listed && isUnfinished(listed) && listed.size === request.size;
    if ((!isNews && (isSame || open.cleared)) || isListed(request) !== true) return;
    const stream = this.#streamOf(open, sighting);
    this.#put({ ...request, id: open.id, stream, body: { missing: 'unfinished' } });
  }

  #lose({ id, finished }: OpenRequest): void {
    const listed = this.#log.get(id);
    if (listed && !finished && isUnfinished(listed))
      this.#put({ ...listed, body: { missing: 'lost' } });
  }

  /** The messages that are kept of a request, with those that the sighting adds. */
  #streamOf(open: OpenRequest, sighting: Sighting): Stream | undefined {
    const kept = this.#log.get(open.id)?.stream;
    const seen = sighting.request.stream;
    if (!seen) return kept;
    const fresh = seen.messages.slice(Math.max(open.taken - sighting.skipped, 0));
    open.taken += fresh.length;
    return extended(kept ?? streamOf(seen.kind, []), fresh);
  }

  async #admit(open: OpenRequest, sighting: Sighting, content: ReadContent): Promise<void> {
    const { id } = open;
    const request = { ...sighting.request, id, stream: this.#streamOf(open, sighting) };
    const verdict = this.#log.get(id) !== undefined || isListed(request);
    // Chrome reports a feed as plain text, so the header is asked first.
    const sentType = headerValue(request.responseHeaders, 'content-type') ?? request.mimeType;
    const mayBeMarkup = isMarkup(sentType, request.kind);
    if (!verdict && !mayBeMarkup) return;
    this.#awaited.set(id, request);
    if (verdict === true) this.#put(request);
    const read = { ...request, ...(await this.#read(sighting, content)) };
    const listed = verdict === 'sniff' ? await seemsJson(read) : verdict;
    if (this.#awaited.get(id) !== request) return;
    this.#awaited.delete(id);
    // Messages may have been added or dropped while the body was read.
    const { stream } = this.#log.get(id) ?? request;
    if (listed) this.#put({ ...read, stream });
    else if (mayBeMarkup) this.#put({ ...read, markup: true });
  }

  async #read({ request, hadBytes }: Sighting, content: ReadContent): Promise<KnownBody> {
    const { size = 0 } = request;
    if (size > this.#log.budget) return { body: { missing: 'over-budget' }, size };
    try {
      return bodyOf(await content(), request, hadBytes);
    } catch {
      return { body: { missing: 'dropped-by-chrome' }, size };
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

function messageCount({ request, skipped }: Sighting): number {
  return skipped + (request.stream?.messages.length ?? 0);
}

function hasNews({ taken }: OpenRequest, sighting: Sighting): boolean {
  return messageCount(sighting) > taken;
}
