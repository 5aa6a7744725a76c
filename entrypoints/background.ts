import { defineBackground } from 'wxt/utils/define-background';
import { browser } from '@/lib/browser/api';
import { injectClassicBuildOnRequest } from '@/lib/browser/classic-build';
import { handle } from '@/lib/browser/runtime-messages';
import { defineJsonOnRequest } from '@/lib/capture/console';
import { followHtmlSites } from '@/lib/capture/html-sites';
import { runSiteSwitch } from '@/lib/capture/site-switch';
import { spareSiteWorkers } from '@/lib/capture/site-workers';
import { watchResponses } from '@/lib/capture/watch-responses';
import { startEngine } from '@/lib/engine/lifecycle';
import { isFormatted, loadSettings, storePreferencesOnRequest } from '@/lib/settings/store';
import { keepBookmarksOnRequest } from '@/lib/storage/tab-bookmarks';
import { welcomeOnInstall } from '@/lib/browser/welcome';
import { openWorkbenchOnRequest } from '@/lib/browser/workbench';
import { editTabRequestsOnRequest } from '@/lib/requests/tab-request';
import { runContextMenu } from '@/lib/selection/menu';

export default defineBackground(() => {
  handle('start-engine', startEngine);
  storePreferencesOnRequest();
  keepBookmarksOnRequest();
  runSiteSwitch();
  spareSiteWorkers();
  followHtmlSites();
  injectClassicBuildOnRequest();
  runContextMenu();
  openWorkbenchOnRequest();
  editTabRequestsOnRequest();
  handle('open-options', () => browser.runtime.openOptionsPage());
  defineJsonOnRequest();
  welcomeOnInstall();
  watchResponses(async (url) => {
    if (isFormatted((await loadSettings()).settings, url)) await startEngine();
  });
});
