import { defineBackground } from 'wxt/utils/define-background';
import { defineJsonOnRequest } from '../lib/capture/console';
import { runSiteSwitch } from '../lib/capture/site-switch';
import { watchResponses } from '../lib/capture/watch-responses';
import { startEngine, startEngineOnRequest } from '../lib/engine/lifecycle';
import { openOptionsOnRequest } from '../lib/platform/open-options';
import { isFormatted, loadSettings, storePreferencesOnRequest } from '../lib/platform/settings';
import { keepBookmarksOnRequest } from '../lib/platform/tab-bookmarks';
import { welcomeOnInstall } from '../lib/platform/welcome';
import { openWorkbenchOnRequest } from '../lib/platform/workbench';
import { runContextMenu } from '../lib/selection/menu';

export default defineBackground(() => {
  startEngineOnRequest();
  storePreferencesOnRequest();
  keepBookmarksOnRequest();
  runSiteSwitch();
  runContextMenu();
  openWorkbenchOnRequest();
  openOptionsOnRequest();
  defineJsonOnRequest();
  welcomeOnInstall();
  watchResponses(async (url) => {
    if (isFormatted((await loadSettings()).settings, url)) await startEngine();
  });
});
