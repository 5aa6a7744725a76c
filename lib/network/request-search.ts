import { searchBodies } from './body-search';
import { recordsOf } from './messages/records';
import type { RecordedRequest } from './request';

/** A search stops at this many matches. */
export const MATCH_LIMIT = 5000;

/** How far one request has been searched. */
interface Progress {
  /** What was searched: a body, or the messages that follow this many dropped ones. */
  subject: Blob | number;
  /** How many messages have been searched, and the size of their records. */
  messages: number;
  bytes: number;
  offsets: number[];
}

/** One search through a list of requests that grows, as do their messages. Nothing is read twice. */
export class RequestSearch {
  readonly #text: string;
  #progress = new Map<number, Progress>();

  constructor(text: string) {
    this.#text = text;
  }

  /** By request id, the byte offsets of the matches in its body, or in its messages' records. */
  get offsets(): ReadonlyMap<number, readonly number[]> {
    const matched = [...this.#progress].filter(([, { offsets }]) => offsets.length > 0);
    return new Map(matched.map(([id, { offsets }]) => [id, [...offsets]]));
  }

  /** Searches what is new in the list, and yields after each match. One call at a time. */
  async *cover(requests: readonly RecordedRequest[], signal?: AbortSignal): AsyncGenerator<void> {
    let count = this.#keepOnly(requests);
    for (const request of requests) {
      if (count >= MATCH_LIMIT || signal?.aborted) return;
      const subject = subjectOf(request);
      const known = this.#progress.get(request.id);
      const messages = request.stream?.messages.length ?? 0;
      if (subject === undefined || known?.messages === messages) continue;
      const progress = known ?? { subject, messages: 0, bytes: 0, offsets: [] };
      const { bytes: start, messages: from } = progress;
      const body = typeof subject === 'number' ? await recordsOf(request, { from }) : subject;
      this.#progress.set(
        request.id,
        Object.assign(progress, { messages, bytes: start + body.size }),
      );
      for await (const { offset } of searchBodies([{ ...request, body }], this.#text, signal)) {
        progress.offsets.push(start + offset);
        yield;
        if (++count >= MATCH_LIMIT) return;
      }
    }
  }

  /** What has been cleared or dropped gives its share of the limit back. Counts the matches left. */
  #keepOnly(requests: readonly RecordedRequest[]): number {
    const kept = new Map<number, Progress>();
    let count = 0;
    for (const request of requests) {
      const progress = this.#progress.get(request.id);
      if (!progress || progress.subject !== subjectOf(request)) continue;
      kept.set(request.id, progress);
      count += progress.offsets.length;
    }
    this.#progress = kept;
    return count;
  }
}

function subjectOf({ stream, body }: RecordedRequest): Progress['subject'] | undefined {
  return stream?.dropped ?? ('missing' in body ? undefined : body);
}
