import { browser } from '../browser/api';
import { browserMessages } from '../i18n/browser-messages';
import {
  isFormatted,
  isSiteOn,
  loadSettings,
  onSettingsChanged,
  updateSettings,
  withSite,
  type Settings,
} from '../settings/store';
import { siteOf } from '../settings/sites';
import { exemptionRules, FIRST_WORKER_RULE_ID } from './rules';

export const TOGGLE_SITE = 'toggle-site';

/** For the service worker: keeps the rules and the badge true to the settings. */
export function runSiteSwitch(): void {
  browser.runtime.onInstalled.addListener(applySettings);
  browser.runtime.onStartup.addListener(applySettings);
  onSettingsChanged(applySettings);
  browser.commands.onCommand.addListener((command, tab) => {
    if (command === TOGGLE_SITE) void toggleSite(tab);
  });
  // Only a listener added at start-up hears the event that woke the worker.
  browser.tabs.onUpdated.addListener(refreshBadge);
  void loadSettings().then(({ settings }) => followTabs(settings));
}

/** Most changes are to the viewer's look, and thousands of rules are slow to replace. */
let appliedSites: string | undefined;

function applySettings(): void {
  void navigator.locks.request('rules', async () => {
    const { settings } = await loadSettings();
    const sites = JSON.stringify([settings.enabled, settings.disabledSites, settings.enabledSites]);
    if (sites === appliedSites) return;
    const addRules = exemptionRules(settings);
    const present = await browser.declarativeNetRequest.getDynamicRules();
    // The incognito worker shares these rules, and may add the same ids in the meantime.
    const ids = new Set([...present, ...addRules].map((rule) => rule.id));
    const removeRuleIds = [...ids].filter((id) => id < FIRST_WORKER_RULE_ID);
    await browser.declarativeNetRequest.updateDynamicRules({ removeRuleIds, addRules });
    appliedSites = sites;

    followTabs(settings);
    await browser.action.setBadgeBackgroundColor({ color: '#5f6672' });
    await browser.action.setBadgeText({ text: await badgeText(settings.enabled) });
    await Promise.all((await browser.tabs.query({})).map((tab) => showBadge(tab, settings)));
  });
}

async function toggleSite(tab: chrome.tabs.Tab | undefined): Promise<void> {
  const site = siteOf(tab?.url ?? '');
  const { settings, problem } = await updateSettings((current) =>
    site && current.enabled ? withSite(current, site, !isSiteOn(current, site)) : current,
  );
  // The popup says why nothing happened.
  if (!site || !settings.enabled || problem) await browser.action.openPopup();
}

/** Tab events wake the worker, so they are heard only while some tab could need its own badge. */
function followTabs(settings: Settings): void {
  if (settings.disabledSites.length > 0) browser.tabs.onUpdated.addListener(refreshBadge);
  else browser.tabs.onUpdated.removeListener(refreshBadge);
}

function refreshBadge(_id: number, change: chrome.tabs.OnUpdatedInfo, tab: chrome.tabs.Tab): void {
  if (change.status) void loadSettings().then(({ settings }) => showBadge(tab, settings));
}

async function showBadge(tab: chrome.tabs.Tab, settings: Settings): Promise<void> {
  const text = await badgeText(isFormatted(settings, tab.url ?? ''));
  // The tab may have closed by now.
  await browser.action.setBadgeText({ tabId: tab.id, text }).catch(() => {});
}

async function badgeText(formatted: boolean): Promise<string> {
  return formatted ? '' : (await browserMessages()).badgeOff.message;
}
