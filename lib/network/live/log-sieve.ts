import type { HarEntry } from '../har-format';

/** An entry of DevTools' own log. */
export type LogEntry = HarEntry & { timings?: { _blocked_queueing?: number } | null };

/** What the recorder knows already, by `keyOf`. */
export interface Known {
  /** The requests that have finished since the last question. */
  finished: string[];
  /** How many messages of each stream it has taken. */
  messages: Map<string, number>;
}

/** A request whose response has started and is not known to have ended. */
export interface OpenEntry {
  entry: LogEntry;
  /** How many of its first messages have been left out, as known. */
  skipped: number;
}

/**
 * DevTools gives requests no id. Twins that were sent in one millisecond differ in how long they
 * were queued, or in their socket's key. Neither changes once the response has started.
 */
export function keyOf({ startedDateTime, request, timings }: LogEntry): string {
  const socketKey = request.headers?.find(({ name }) => /^sec-websocket-key$/i.test(name))?.value;
  const mark = socketKey ?? timings?._blocked_queueing;
  return `${startedDateTime} ${mark} ${request.method} ${request.url}`;
}

export function hasResponded({ response, timings }: LogEntry): boolean {
  return Boolean(response?.status) && timings?.wait !== 0;
}

/** DevTools gives its whole log or nothing, and does not say which entries have finished. */
export class LogSieve {
  #finished = new Set<string>();

  sift(entries: LogEntry[], known: Known): OpenEntry[] {
    for (const key of known.finished) this.#finished.add(key);
    const stillLogged = new Set<string>();
    const open: OpenEntry[] = [];
    for (const entry of entries) {
      const key = keyOf(entry);
      if (this.#finished.has(key)) stillLogged.add(key);
      else if (hasResponded(entry)) open.push(withoutMessages(entry, known.messages.get(key) ?? 0));
    }
    this.#finished = stillLogged;
    return open;
  }
}

function withoutMessages(entry: LogEntry, skipped: number): OpenEntry {
  const _webSocketMessages = entry._webSocketMessages?.slice(skipped);
  const _eventSourceMessages = entry._eventSourceMessages?.slice(skipped);
  return { entry: { ...entry, _webSocketMessages, _eventSourceMessages }, skipped };
}
