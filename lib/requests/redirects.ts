import type { Outgoing } from './prepare';
import { isNamed } from './request';

export const MAX_REDIRECTS = 20;

/** Why a redirect is shown as the response. */
export type Unfollowed = 'off' | 'tooMany' | 'notHttp' | 'bodyHasCredentials';

const BODY_HEADER = /^content-(type|encoding|language|location)$/i;

/**
 * What to send after a redirect, by the rules of the Fetch standard. At another origin every
 * credential is dropped, the browser's cookies included, and none comes back on a later hop.
 */
export function redirected(
  sent: Outgoing,
  status: number,
  location: string,
): Outgoing | Unfollowed {
  if (!URL.canParse(location, sent.url)) return 'notHttp';
  const url = new URL(location, sent.url);
  if (url.protocol !== 'http:' && url.protocol !== 'https:') return 'notHttp';
  url.username = url.password = url.hash = '';

  const next = becomesGet(sent.method, status) ? asGet(sent) : sent;
  if (url.origin === sent.url.origin) return { ...next, url };
  if (next.body && next.bodyHasCredentials) return 'bodyHasCredentials';
  const headers = next.headers.filter((it) => !it.isCredential && !isNamed(it, 'host'));
  return { ...next, url, headers, sendsCookies: false };
}

function becomesGet(method: string, status: number): boolean {
  if (status === 303) return method !== 'HEAD';
  return (status === 301 || status === 302) && method === 'POST';
}

function asGet(sent: Outgoing): Outgoing {
  const headers = sent.headers.filter(({ name }) => !BODY_HEADER.test(name));
  return { ...sent, method: 'GET', headers, body: undefined };
}
