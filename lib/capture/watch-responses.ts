import { browser, type Runtime, type WebRequest } from '../platform/browser';
import { isJsonType } from './content-types';
import { DESCRIBE_RESPONSE, READ_OWN_FILE, type ResponseFacts } from './response';

/** For the service worker: notes what each tab's headers said, and answers the overlay's questions. */
export function watchResponses(onJson: (url: string) => void): void {
  const latest = new Map<number, { url: string; facts: ResponseFacts }>();

  browser.webRequest.onHeadersReceived.addListener(
    ({ tabId, url, responseHeaders = [] }) => {
      const type = headerOf(responseHeaders, 'content-type');
      latest.delete(tabId);
      if (isJsonType(type)) onJson(url);
      else if (!/^text\/plain/i.test(type)) return;
      latest.set(tabId, { url: withoutFragment(url), facts: factsOf(responseHeaders) });
    },
    { urls: ['http://*/*', 'https://*/*'], types: ['main_frame'] },
    ['responseHeaders'],
  );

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
    contentLength: /^\d+$/.test(length) ? Number(length) : undefined,
    compressed: !/^(identity)?$/i.test(headerOf(headers, 'content-encoding')),
    declaresCharset: /charset=/i.test(headerOf(headers, 'content-type')),
  };
}

function headerOf(headers: WebRequest.HttpHeaders, name: string): string {
  return headers.findLast((header) => header.name.toLowerCase() === name)?.value ?? '';
}

function withoutFragment(url: string): string {
  return url.replace(/#.*/s, '');
}
