import { handle, sendToTab } from '../browser/runtime-messages';
import type { Exchange, MaskedHeader, ResponseFacts } from '../http/exchange';
import { maskSecretHeaders, withoutUserInfo } from '../http/secrets';
import { browser } from '../browser/api';
import { isBinaryType, isJsonType } from './content-types';
import { withoutFragment } from './response';

export const PAGES: chrome.webRequest.RequestFilter = {
  urls: ['http://*/*', 'https://*/*'],
  types: ['main_frame'],
};

interface Sent {
  requestId: string;
  timeStamp: number;
  headers: MaskedHeader[];
}

/** For the service worker: notes what each tab's headers said, and answers the overlay's questions. */
export function watchResponses(): void {
  const latest = new Map<number, { requestId: string; url: string; facts: ResponseFacts }>();
  const awaited = new Map<number, Sent>();

  browser.webRequest.onSendHeaders.addListener(
    ({ tabId, requestId, timeStamp, requestHeaders = [] }) => {
      awaited.set(tabId, { requestId, timeStamp, headers: maskSecretHeaders(requestHeaders) });
    },
    PAGES,
    ['requestHeaders', 'extraHeaders'],
  );

  browser.webRequest.onHeadersReceived.addListener(
    (details) => {
      const { tabId, requestId, url, responseHeaders = [] } = details;
      const sent = awaited.get(tabId);
      awaited.delete(tabId);
      const type = headerOf(responseHeaders, 'content-type');
      latest.delete(tabId);
      if (!isJsonType(type) && !isBinaryType(type) && !/^text\/(plain|html)/i.test(type)) return;
      const exchange = exchangeOf(details, sent?.requestId === requestId ? sent : undefined);
      const facts = factsOf(responseHeaders, exchange);
      latest.set(tabId, { requestId, url: withoutFragment(url), facts });
    },
    PAGES,
    ['responseHeaders', 'extraHeaders'],
  );

  browser.webRequest.onErrorOccurred.addListener(({ tabId, requestId, url }) => {
    // A slow response may outlive this worker, and with it the record.
    const response = latest.get(tabId);
    if (tabId < 0 || (response && response.requestId !== requestId)) return;
    if (response) response.facts.connectionLost = true;
    // An overlay that is not listening yet will find it in the facts.
    sendToTab(tabId, 'connection-lost', { url: withoutFragment(url) }).catch(() => {});
  }, PAGES);

  handle('read-own-file', async (_, { url = '' }) =>
    url.startsWith('file:') ? (await fetch(withoutFragment(url))).blob() : undefined,
  );
  handle('describe-response', (_, { url = '', tab }) => {
    const response = latest.get(tab?.id ?? NaN);
    return response?.url === withoutFragment(url) ? response.facts : undefined;
  });
}

function exchangeOf(received: chrome.webRequest.OnHeadersReceivedDetails, sent?: Sent): Exchange {
  return {
    method: received.method,
    url: withoutUserInfo(withoutFragment(received.url)),
    status: received.statusCode,
    statusText: received.statusLine.split(' ').slice(2).join(' '),
    startedAt: (sent ?? received).timeStamp,
    requestHeaders: sent?.headers ?? [],
    responseHeaders: maskSecretHeaders(received.responseHeaders ?? []),
  };
}

function factsOf(headers: MaskedHeader[], exchange: Exchange): ResponseFacts {
  const length = headerOf(headers, 'content-length');
  return {
    exchange,
    contentType: headerOf(headers, 'content-type'),
    connectionLost: false,
    contentLength: /^\d+$/.test(length) ? Number(length) : undefined,
    compressed: !/^(identity)?$/i.test(headerOf(headers, 'content-encoding')),
    declaresCharset: /charset=/i.test(headerOf(headers, 'content-type')),
  };
}

/** The last header of that name, which is the one that Chrome obeys. */
export function headerOf(headers: MaskedHeader[], name: string): string {
  return headers.findLast((header) => header.name.toLowerCase() === name)?.value ?? '';
}
