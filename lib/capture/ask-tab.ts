import { browser } from '../browser/api';
import { sendToTab, type PageContent } from '../browser/runtime-messages';
import { LOCAL_FILES, siteOf } from '../settings/sites';
import { startOfBarePage } from './bare-page';
import { routeOf } from './page';
import { startsLikeJson } from './sniff';

/** False for files until they are allowed, and for a site whose access is "on click". */
export async function hasAccessTo(url: string): Promise<boolean> {
  const site = siteOf(url);
  if (site === LOCAL_FILES) return browser.extension.isAllowedFileSchemeAccess();
  return !site || browser.permissions.contains({ origins: [`${new URL(url).origin}/*`] });
}

/** Undefined where the tab may hold JSON, but no script of ours answers. */
export async function contentOfTab(tabId: number): Promise<PageContent | undefined> {
  const answer = await sendToTab(tabId, 'describe-page').catch(() => undefined);
  if (answer) return answer;
  // Nothing listens on an ordinary page.
  const [type, start] = await Promise.all([
    askPage(tabId, () => document.contentType),
    askPage(tabId, startOfBarePage),
  ]);
  if (!type || routeOf(type)) return undefined;
  return startsLikeJson(start) ? 'jsonAsHtml' : 'notJson';
}

async function askPage(tabId: number, func: () => string): Promise<string> {
  const [frame] = await browser.scripting
    .executeScript({ target: { tabId }, injectImmediately: true, func })
    .catch(() => []);
  return frame?.result ?? '';
}
