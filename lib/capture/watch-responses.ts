import { browser, type Runtime, type WebRequest } from '../platform/browser';
import { isJsonType } from './content-types';
import {
  CONNECTION_LOST,
  withoutFragment,
  DESCRIBE_RESPONSE,
  READ_OWN_FILE,
  type ResponseFacts,
} from './response';

const PAGES: WebRequest.RequestFilter = {
  urls: ['http://*/*', 'https://*/*'],
  types: ['main_frame'],
};

/** For the service worker: notes what each tab's headers said, and answers the overlay's questions. */
export function watchResponses(onJson: (url: string) => void): void {
  const latest = new Map<number, { requestId: string; url: string; facts: ResponseFacts }>();

  browser.webRequest.onHeadersReceived.addListener(
    ({ tabId, requestId, url, responseHeaders = [] }) => {
      const type = headerOf(responseHeaders, 'content-type');
      latest.delete(tabId);
      if (isJsonType(type)) onJson(url);
      else if (!/^text\/plain/i.test(type)) return;
      latest.set(tabId, { requestId, url: withoutFragment(url), facts: factsOf(responseHeaders) });
    },
    PAGES,
    ['responseHeaders'],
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

function factsOf(headers: WebRequest.HttpHeaders): ResponseFacts {
  const length = headerOf(headers, 'content-length');
  return {
    connectionLost: false,
    contentLength: /^\d+$/.test(length) ? Number(length) : undefined,
    compressed: !/^(identity)?$/i.test(headerOf(headers, 'content-encoding')),
    declaresCharset: /charset=/i.test(headerOf(headers, 'content-type')),
  };
}

function headerOf(headers: WebRequest.HttpHeaders, name: string): string {
  return headers.findLast((header) => header.name.toLowerCase() === name)?.value ?? '';
}
