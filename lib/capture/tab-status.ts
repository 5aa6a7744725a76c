import { isFormatted, type Settings } from '../settings/format';
import { LOCAL_FILES, siteOf } from '../settings/sites';

const WEB_STORE = /^https:\/\/(chromewebstore\.google\.com|chrome\.google\.com\/webstore)\//;

export interface TabFacts {
  /** Empty where Chrome hides it from extensions. */
  url: string;
  loading: boolean;
  fileAccess: boolean;
  /** Absent when no script of ours answers in the tab. */
  holdsJson?: boolean;
}

export type TabStatus =
  | 'formatted'
  | 'notJson'
  | 'offHere'
  | 'offEverywhere'
  | 'browserPage'
  | 'noFileAccess'
  | 'loading'
  | 'unreachable';

/** Whether a tab is formatted, or else the first thing that stands in the way. */
export function statusOf(tab: TabFacts, settings: Settings): TabStatus {
  const site = siteOf(tab.url);
  if (!settings.enabled) return 'offEverywhere';
  if (!site || WEB_STORE.test(tab.url)) return 'browserPage';
  if (site === LOCAL_FILES && !tab.fileAccess) return 'noFileAccess';
  if (!isFormatted(settings, tab.url)) return 'offHere';
  if (tab.holdsJson === undefined) return tab.loading ? 'loading' : 'unreachable';
  return tab.holdsJson ? 'formatted' : 'notJson';
}
