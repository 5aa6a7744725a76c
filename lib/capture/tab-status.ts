import type { PageContent } from '../browser/runtime-messages';
import { isFormatted, type Settings } from '../settings/format';
import { LOCAL_FILES, siteOf } from '../settings/sites';
import { isBinaryType, isJsonType } from './content-types';

const WEB_STORE = /^https:\/\/(chromewebstore\.google\.com|chrome\.google\.com\/webstore)\//;

export interface TabFacts {
  /** Empty where Chrome hides it from extensions. */
  url: string;
  loading: boolean;
  /** The tab shows a page of this extension, such as the workbench. */
  isOurs?: boolean;
  /** Whether the user lets the extension into local files, or into this site without a click. */
  hasAccess: boolean;
  /** Absent when no script of ours answers in the tab. */
  content?: PageContent;
}

export type TabStatus =
  | 'formatted'
  | 'notJson'
  | 'jsonAsHtml'
  | 'otherViewer'
  | 'offHere'
  | 'offEverywhere'
  | 'ownPage'
  | 'browserPage'
  | 'dataAddress'
  | 'noFileAccess'
  | 'noSiteAccess'
  | 'loading'
  | 'unreachable';

/** Whether a tab is formatted, or else the first thing that stands in the way. */
export function statusOf(tab: TabFacts, settings: Settings): TabStatus {
  const site = siteOf(tab.url);
  if (!settings.enabled) return 'offEverywhere';
  if (tab.isOurs) return 'ownPage';
  if (isJsonDataAddress(tab.url)) return tab.content === 'json' ? 'formatted' : 'dataAddress';
  if (!site || WEB_STORE.test(tab.url)) return 'browserPage';
  if (!tab.hasAccess) return site === LOCAL_FILES ? 'noFileAccess' : 'noSiteAccess';
  if (!isFormatted(settings, tab.url)) return 'offHere';
  if (!tab.content) return tab.loading ? 'loading' : 'unreachable';
  return tab.content === 'json' || tab.content === 'formattedHtml' ? 'formatted' : tab.content;
}

function isJsonDataAddress(url: string): boolean {
  const [, type = ''] = /^data:([^,]*),/.exec(url) ?? [];
  return isJsonType(type) || isBinaryType(type);
}
