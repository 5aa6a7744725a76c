import { browser } from '../browser/api';
import { sendToTab } from '../browser/runtime-messages';
import { LOCAL_FILES, siteOf } from '../settings/sites';
import { routeOf } from './page';

/** False for files until they are allowed, and for a site whose access is "on click". */
export async function hasAccessTo(url: string): Promise<boolean> {
  const site = siteOf(url);
  if (site === LOCAL_FILES) return browser.extension.isAllowedFileSchemeAccess();
  return !site || browser.permissions.contains({ origins: [`${new URL(url).origin}/*`] });
}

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
