import type { HarEntry } from './har-format';
import { headerValue, type MissingReason, type RecordedRequest } from './request';

/** What is known of a response's body. */
export type KnownBody = Pick<RecordedRequest, 'body' | 'size' | 'doubt'>;

const BODILESS_STATUSES = [204, 205];
const REDIRECTS = [301, 302, 303, 307, 308];
/** An empty body takes this many bytes when it is sent in chunks, and at most this many as gzip. */
const EMPTY_BYTES = { chunked: 5, compressed: 32 };

export function cannotHaveBody(request: Pick<RecordedRequest, 'method' | 'status'>): boolean {
  const { method, status } = request;
  return BODILESS_STATUSES.includes(status) || (method === 'HEAD' && status > 0);
}

/**
 * Whether a response had any bytes, by its Content-Length or by what crossed the network. It is
 * undefined where neither tells, as for an HTTP/2 response of no stated length.
 */
export function hadBytes(request: RecordedRequest, entry: HarEntry): boolean | undefined {
  const header = (name: string): string | undefined => headerValue(request.responseHeaders, name);
  const transferred = entry._fromCache ? -1 : (entry.response?.bodySize ?? -1);
  const framing = header('transfer-encoding') ? EMPTY_BYTES.chunked : 0;
  const stated = Number.parseInt(header('content-length') ?? '');
  const wasCounted = transferred >= 0 && request.status !== 304;
  if (Number.isNaN(stated) && !wasCounted) return undefined;
  const length = Number.isNaN(stated) ? transferred - framing : stated;
  if (length <= 0) return false;
  return header('content-encoding') && length <= EMPTY_BYTES.compressed ? undefined : true;
}

/** Why a request has no text for its body, where the request itself shows that. */
export function evidentAbsence(request: RecordedRequest): KnownBody | undefined {
  const { stream, error, status, size, responseHeaders } = request;
  if (error !== undefined) return { body: { missing: 'failed' }, size: size || undefined };
  if (stream?.kind === 'socket') return { body: { missing: 'socket' }, size };
  if (cannotHaveBody(request)) return { body: new Blob(), size: 0 };
  const isRedirect = REDIRECTS.includes(status) && headerValue(responseHeaders, 'location');
  return isRedirect ? uncounted(request, 'redirect') : undefined;
}

/** A body whose bytes were not counted has the size that its headers state, or none. */
export function uncounted(request: RecordedRequest, missing: MissingReason): KnownBody {
  const header = (name: string): string | undefined => headerValue(request.responseHeaders, name);
  const stated = header('content-encoding') ? NaN : Number.parseInt(header('content-length') ?? '');
  return { body: { missing }, size: request.size || (stated >= 0 ? stated : undefined) };
}
