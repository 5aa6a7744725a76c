import { browser } from '../browser/api';
import { isSiteOn, loadSettings } from '../settings/store';
import { onSettingsChanged } from '../settings/watch';
import { matchPatternsOf } from '../settings/sites';

/** Formats an HTML page if it is JSON. No other page or site pays for it. */
const SCRIPT = 'detect-html.js';
const ID = 'html-sites';

export async function formatHtmlPage(tabId: number): Promise<void> {
  await browser.scripting.executeScript({ target: { tabId }, files: [SCRIPT] });
}

/** For the service worker: runs the script on the sites that the user has asked to remember. */
export function followHtmlSites(): void {
  browser.runtime.onInstalled.addListener(register);
  onSettingsChanged(register);
}

let registered: string | undefined;

function register(): void {
  void navigator.locks.request(ID, async () => {
    const { settings } = await loadSettings();
    const sites = settings.htmlSites.filter((site) => settings.enabled && isSiteOn(settings, site));
    const matches = sites.flatMap(matchPatternsOf);
    if (matches.join() === registered) return;
    await browser.scripting.unregisterContentScripts();
    const script = { id: ID, matches, js: [SCRIPT], runAt: 'document_end' as const };
    if (matches.length > 0) await browser.scripting.registerContentScripts([script]);
    registered = matches.join();
  });
}
