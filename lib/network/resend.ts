import type { SentRequest } from '../http/exchange';
import { hintsOf } from './hints';
import { payloadsOf } from './payload';
import { replayOf } from './replay';
import { headerValue, type RecordedRequest } from './request';

/** A request as the request editor takes it over, with its response if that is known exactly. */
export function resendOf(request: RecordedRequest): SentRequest {
  const { method, body: received, doubt, startedAt } = request;
  const { url, headers, body: replayed } = replayOf(request);
  const payload = payloadsOf(request).find(({ kind }) => kind === 'body');
  const bytes = new Blob([replayed ?? '']);
  const stated = Number.parseInt(headerValue(request.requestHeaders, 'content-length') ?? '');
  const contentType = hintsOf(request).contentType ?? '';
  return {
    method,
    url,
    headers,
    body: typeof replayed === 'object' ? bytes : replayed,
    bodyIsInexact: payload?.garbled || (stated >= 0 && stated !== bytes.size),
    response:
      'missing' in received || doubt ? undefined : { body: received, contentType, startedAt },
  };
}
