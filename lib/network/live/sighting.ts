import { BYTES_TYPE, STREAMED_TYPE } from '../../capture/content-types';
import { hadBytes } from '../absent-body';
import type { Content } from '../content';
import { withoutBody } from '../har-entry';
import { headerValue, type RecordedRequest } from '../request';
import { hasResponded, keyOf, type LogEntry } from './log-sieve';

/** A request as DevTools reports it at one moment, without its body. */
export interface Sighting {
  /** The same in every sighting of the request, once it has `responded`. */
  key: string;
  request: RecordedRequest;
  responded: boolean;
  hadBytes?: boolean;
  /** How many messages came before those in `request.stream`. */
  skipped: number;
}

/**
 * Asks Chrome for a body, and waits for the response to end. It must not be called on an open
 * event stream: DevTools would answer that there is no body, and keep to that answer.
 */
export type ReadContent = () => Promise<Content>;

export function sightingOf(entry: LogEntry, skipped = 0): Sighting {
  const request = withStart(withServersType(withoutBody(entry)));
  const responded = hasResponded(entry);
  return { key: keyOf(entry), request, responded, hadBytes: hadBytes(request, entry), skipped };
}

/** A JSON page has the type that our own header rule gave it, though its headers are the server's. */
function withServersType(request: RecordedRequest): RecordedRequest {
  if (!isOurs(request.mimeType)) return request;
  const sent = headerValue(request.responseHeaders, 'content-type');
  const isKnown = sent !== undefined && !isOurs(sent);
  return { ...request, mimeType: isKnown ? sent : 'application/json' };
}

function isOurs(type: string): boolean {
  return type.startsWith(STREAMED_TYPE) || type.startsWith(BYTES_TYPE);
}

/** DevTools dates a socket that never connected to 1969. It has only just failed. */
function withStart(request: RecordedRequest): RecordedRequest {
  if (request.startedAt >= 0) return request;
  return { ...request, startedAt: Date.now(), time: 0, timings: { send: 0, wait: 0, receive: 0 } };
}
