import type { MaskedHeader } from '../network/secrets';
import { browser } from '../platform/browser';
import { navigationTiming } from './reader';

/** Messages from the overlay to the service worker, about the sender's own response. */
export const DESCRIBE_RESPONSE = 'describe-response';
export const READ_OWN_FILE = 'read-own-file';

/** Followed by a URL, the message that tells a tab that its connection was lost. */
export const CONNECTION_LOST = 'connection-lost ';

/** A request and its response. Secrets are taken out before it leaves the service worker. */
export interface Exchange {
  method: string;
  url: string;
  status: number;
  statusText: string;
  startedAt: number;
  requestHeaders: MaskedHeader[];
  responseHeaders: MaskedHeader[];
}

/** What the headers said, which a page cannot see for itself. */
export interface ResponseFacts {
  /** As the server sent it. */
  contentType: string;
  contentLength?: number;
  /** The body is compressed, so it will be longer than `contentLength`. */
  compressed: boolean;
  declaresCharset: boolean;
  connectionLost: boolean;
  exchange: Exchange;
}

export async function describeResponse(): Promise<ResponseFacts | undefined> {
  const facts = await browser.runtime.sendMessage(DESCRIBE_RESPONSE).catch(() => undefined);
  return (facts ?? undefined) as ResponseFacts | undefined;
}

/** Chrome tells the page nothing when this happens: it just stays `loading` for good. */
export function whenConnectionLost(facts: Promise<ResponseFacts | undefined>): Promise<void> {
  return new Promise((resolve) => {
    browser.runtime.onMessage.addListener((message: unknown) => {
      if (message === CONNECTION_LOST + withoutFragment(location.href)) resolve();
      return undefined;
    });
    void facts.then((known) => known?.connectionLost && resolve());
  });
}

export function withoutFragment(url: string): string {
  return url.replace(/#.*/s, '');
}

/** The page's URL as the disk or the HTTP cache holds it. Never sends a request. */
export async function findCopy(): Promise<Blob | undefined> {
  try {
    if (location.protocol === 'file:') {
      return ((await browser.runtime.sendMessage(READ_OWN_FILE)) as Blob | null) ?? undefined;
    }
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
