import { browser } from '../platform/browser';
import { HOLDS_JSON, routeOf } from './page';

/** Undefined where the tab may hold JSON, but no script of ours answers. */
export async function tabHoldsJson(tabId: number): Promise<boolean | undefined> {
  const answer = await browser.tabs.sendMessage(tabId, HOLDS_JSON).catch(() => undefined);
  if (typeof answer === 'boolean') return answer;
  // Nothing listens on an ordinary page.
  const [frame] = await chrome.scripting
    .executeScript({ target: { tabId }, injectImmediately: true, func: () => document.contentType })
    .catch(() => []);
  return frame?.result && !routeOf(frame.result) ? false : undefined;
}
