import { browser } from './api';

/** Where someone who installs by hand is looking: the extensions page, or the store. */
const INSTALLING_BY_HAND =
  /^(chrome:\/\/extensions|https:\/\/(chromewebstore\.google\.com|chrome\.google\.com\/webstore))([/?#]|$)/;

/** For the service worker. A synced or scripted install opens the page in the background. */
export function welcomeOnInstall(): void {
  browser.runtime.onInstalled.addListener(async ({ reason }) => {
    if (reason !== 'install' || browser.extension.inIncognitoContext) return;
    const [tab] = await browser.tabs.query({ active: true, lastFocusedWindow: true });
    const active = INSTALLING_BY_HAND.test(tab?.url ?? '');
    // With no window open there is nobody to welcome.
    await browser.tabs
      .create({ url: browser.runtime.getURL('/welcome.html'), active })
      .catch(() => {});
  });
}
