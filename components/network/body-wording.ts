import { formatSize, t } from '@/lib/i18n/messages';
import { CANCELLED, type MissingReason, type RecordedRequest } from '@/lib/network/request';
import { BODY_BUDGET } from '@/lib/network/request-log';

type Failure = 'cancelled' | 'blocked' | 'failed';

/** Chrome's error when it gives no cause, as for a response that CORS keeps from the page. */
const UNEXPLAINED = 'net::ERR_FAILED';

function failureOf(error: string): Failure {
  if (error === CANCELLED) return 'cancelled';
  return error.startsWith('net::ERR_BLOCKED') ? 'blocked' : 'failed';
}

/** Why there is no body, with all that is known of it. */
export function describeMissing(request: RecordedRequest, reason: MissingReason): string {
  const size = formatSize(request.size ?? 0);
  if (reason !== 'failed') {
    return t(`network.missing.${reason}`, { size, budget: formatSize(BODY_BUDGET) });
  }
  const cause = describeFailure(request);
  return request.size ? t('network.missing.failed', { cause, size }) : cause;
}

function describeFailure({ error = '', kind }: RecordedRequest): string {
  if (error === '') return t('network.failure.unnamed');
  if (error === UNEXPLAINED && kind !== 'websocket') return t('network.failure.cors', { error });
  return t(`network.failure.${failureOf(error)}`, { error });
}

/** How a body that is here may differ from what was sent. */
export function describeDoubt({ doubt, body, size = 0 }: RecordedRequest): string | undefined {
  if (!doubt || 'missing' in body) return undefined;
  return t(`network.doubt.${doubt}`, { size: formatSize(size), held: formatSize(body.size) });
}

/** Why a stream's messages stop, unless it simply ended. Pages cancel streams as a matter of course. */
export function describeEnd(request: RecordedRequest): string | undefined {
  const { error, body } = request;
  if (error !== undefined) return error === CANCELLED ? undefined : describeFailure(request);
  return 'missing' in body && body.missing === 'lost'
    ? describeMissing(request, 'lost')
    : undefined;
}

/** The word beside a request's name in the list, and the sentence behind it. */
export function flagOf(
  request: RecordedRequest,
): { level: 'info' | 'warning' | 'error'; text: string; title?: string } | undefined {
  const { body, error, stream } = request;
  if (error !== undefined) {
    const level = error === CANCELLED ? 'warning' : 'error';
    return { level, text: t(`network.flag.${failureOf(error)}`), title: describeFailure(request) };
  }
  if (!('missing' in body)) {
    const title = describeDoubt(request);
    return title ? { level: 'warning', text: t('network.flag.inexact'), title } : undefined;
  }
  const title = describeMissing(request, body.missing);
  if (body.missing === 'unfinished') {
    return { level: 'info', text: t('network.flag.open'), title: stream ? undefined : title };
  }
  if (stream?.dropped) return { level: 'warning', text: t('network.flag.dropped') };
  if (stream || body.missing === 'loading') return undefined;
  return { level: 'warning', text: t('network.noBody'), title };
}
