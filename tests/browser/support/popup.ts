import type { Page } from 'puppeteer-core';
import type { Harness } from './harness';

/** Runs the action on the real toolbar popup, over the active tab. */
export async function withPopup(harness: Harness, action: (popup: Page) => Promise<unknown>) {
  const opening = harness.browser.waitForTarget((target) => target.url().endsWith('popup.html'));
  await (await harness.serviceWorker()).evaluate(() => chrome.action.openPopup());
  const popup = await (await opening).asPage();
  try {
    await popup.waitForSelector('main');
    await action(popup);
  } finally {
    // Chrome closes a popup itself when another tab takes the focus.
    await popup.close().catch(() => {});
  }
}
