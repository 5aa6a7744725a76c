import { browser } from '../browser/api';
import { sendToTab } from '../browser/runtime-messages';
import { routeOf } from './page';

/** Undefined where the tab may hold JSON, but no script of ours answers. */
export async function tabHoldsJson(tabId: number): Promise<boolean | undefined> {
  const answer = await sendToTab(tabId, 'holds-json').catch(() => undefined);
  if (typeof answer === 'boolean') return answer;
  // Nothing listens on an ordinary page.
  const [frame] = await browser.scripting
    .executeScript({ target: { tabId }, injectImmediately: true, func: () => document.contentType })
    .catch(() => []);
  return frame?.result && !routeOf(frame.result) ? false : undefined;
}
