import { handle, send } from '../browser/runtime-messages';
import type { ResponseFacts } from '../http/exchange';
import { navigationTiming } from './reader';

export function describeResponse(): Promise<ResponseFacts | undefined> {
  return send('describe-response').catch(() => undefined);
}

/** Chrome tells the page nothing when this happens: it just stays `loading` for good. */
export function whenConnectionLost(facts: Promise<ResponseFacts | undefined>): Promise<void> {
  return new Promise((resolve) => {
    handle(
      'connection-lost',
      ({ url }) => void (url === withoutFragment(location.href) && resolve()),
    );
    void facts.then((known) => known?.connectionLost && resolve());
  });
}

export function withoutFragment(url: string): string {
  return url.replace(/#.*/s, '');
}

/** The page's URL as the disk or the HTTP cache holds it. Never sends a request. */
export async function findCopy(): Promise<Blob | undefined> {
  try {
    if (location.protocol === 'file:') return await send('read-own-file');
    // A site's service worker might answer by going to the network.
    if (navigationTiming()?.workerStart) return undefined;
    const response = await fetch(location.href, { cache: 'only-if-cached', mode: 'same-origin' });
    return await response.blob();
  } catch {
    return undefined;
  }
}

/** Sends the page's request once more. Only for a GET, and only at the user's wish. */
export async function requestAgain(): Promise<Blob | undefined> {
  try {
    return await (await fetch(location.href, { mode: 'same-origin' })).blob();
  } catch {
    return undefined;
  }
}

/** The name to offer when saving the response from `url`. */
export function fileNameOf(url: string): string {
  const name = lastSegmentOf(url);
  const hasEnding = /\.(\w*json|json[l5c]|har|map|webmanifest|cbor|msgpack)$/i.test(name);
  return hasEnding ? name : `${name}.json`;
}

export function lastSegmentOf(url: string): string {
  const { pathname, hostname } = new URL(url);
  const segment = pathname.split('/').findLast(Boolean) ?? hostname;
  return decodeLeniently(segment).replace(/[\p{C}\\/:*?"<>|]/gu, '_') || 'response';
}

function decodeLeniently(segment: string): string {
  try {
    return decodeURIComponent(segment);
  } catch {
    return segment;
  }
}
