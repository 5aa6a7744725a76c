import { browser, type Runtime } from '../platform/browser';
import { defineJson } from './console-getter';

/** Followed by the name of a channel, the message that asks for `json` in the sender's page. */
export const DEFINE_JSON = 'define-json ';

/** For the service worker, which alone can run code in a page's own world under any CSP. */
export function defineJsonOnRequest(): void {
  browser.runtime.onMessage.addListener((message: unknown, sender: Runtime.MessageSender) => {
    if (typeof message !== 'string' || !message.startsWith(DEFINE_JSON)) return undefined;
    const { tab, documentId } = sender as chrome.runtime.MessageSender;
    if (tab?.id === undefined || !documentId) return undefined;
    return chrome.scripting.executeScript({
      target: { tabId: tab.id, documentIds: [documentId] },
      world: 'MAIN',
      injectImmediately: true,
      func: defineJson,
      args: [message.slice(DEFINE_JSON.length)],
    });
  });
}
