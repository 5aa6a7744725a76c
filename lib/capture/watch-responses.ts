import { maskSecretHeaders, withoutUserInfo, type MaskedHeader } from '../network/secrets';
import { browser, type Runtime, type WebRequest } from '../platform/browser';
import { isBinaryType, isJsonType } from './content-types';
import {
  CONNECTION_LOST,
  withoutFragment,
  DESCRIBE_RESPONSE,
  READ_OWN_FILE,
  type Exchange,
  type ResponseFacts,
} from './response';

const PAGES: WebRequest.RequestFilter = {
  urls: ['http://*/*', 'https://*/*'],
  types: ['main_frame'],
};

interface Sent {
  requestId: string;
  timeStamp: number;
  headers: MaskedHeader[];
}

/** For the service worker: notes what each tab's headers said, and answers the overlay's questions. */
export function watchResponses(onJson: (url: string) => void): void {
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
      if (isJsonType(type) || isBinaryType(type)) onJson(url);
      else if (!/^text\/plain/i.test(type)) return;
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
    browser.tabs.sendMessage(tabId, CONNECTION_LOST + withoutFragment(url)).catch(() => {});
  }, PAGES);

  browser.runtime.onMessage.addListener((message: unknown, sender: Runtime.MessageSender) => {
    const url = withoutFragment(sender.url ?? '');
    if (message === READ_OWN_FILE && url.startsWith('file:')) {
      return fetch(url).then((response) => response.blob());
    }
    if (message !== DESCRIBE_RESPONSE) return undefined;
    const response = latest.get(sender.tab?.id ?? NaN);
    return Promise.resolve(response?.url === url ? response.facts : null);
  });
}

function exchangeOf(received: WebRequest.OnHeadersReceivedDetailsType, sent?: Sent): Exchange {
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

function factsOf(headers: WebRequest.HttpHeaders, exchange: Exchange): ResponseFacts {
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

function headerOf(headers: WebRequest.HttpHeaders, name: string): string {
  return headers.findLast((header) => header.name.toLowerCase() === name)?.value ?? '';
}
