import { contentOfTab, hasAccessTo } from '@/lib/capture/ask-tab';
import { formatHtmlPage } from '@/lib/capture/html-sites';
import { TOGGLE_SITE } from '@/lib/capture/site-switch';
import { statusOf, type TabFacts, type TabStatus } from '@/lib/capture/tab-status';
import { browser } from '@/lib/browser/api';
import { openInWorkbench, openWorkbench } from '@/lib/browser/workbench';
import {
  defaultSettings,
  resetSettings,
  updateSettings,
  watchSettings,
  withHtmlSite,
  withSite,
  type Settings,
  type SettingsProblem,
  type SettingsResult,
} from '@/lib/settings/store';
import { siteOf } from '@/lib/settings/sites';

/** A tab that is busy, or stopped in a debugger, must not keep the popup empty. */
const PATIENCE_MS = 150;

/** The active tab and the settings, as the popup shows them. */
export class PopupState {
  settings = $state.raw(defaultSettings());
  problem = $state<SettingsProblem>();
  /** Why the last action on the tab failed. */
  failure = $state<string>();
  shortcut = $state('');
  tab = $state.raw<TabFacts>({ url: '', loading: true, hasAccess: true });
  #tabId: number = browser.tabs.TAB_ID_NONE;

  static async load(): Promise<PopupState> {
    const popup = new PopupState();
    const [[tab], commands] = await Promise.all([
      browser.tabs.query({ active: true, currentWindow: true }),
      browser.commands.getAll(),
      watchSettings((result) => popup.#show(result)),
    ]);
    popup.shortcut = commands.find(({ name }) => name === TOGGLE_SITE)?.shortcut ?? '';
    popup.#tabId = tab?.id ?? popup.#tabId;
    const url = tab?.url ?? '';
    popup.tab = { url, loading: true, hasAccess: await hasAccessTo(url) };
    browser.tabs.onUpdated.addListener((id, change) => {
      if (id === tab?.id && change.status) void popup.#askTab(id);
    });
    const patience = new Promise((resolve) => setTimeout(resolve, PATIENCE_MS));
    if (tab?.id !== undefined) await Promise.race([popup.#askTab(tab.id), patience]);
    return popup;
  }

  get site(): string | undefined {
    return siteOf(this.tab.url);
  }

  get status(): TabStatus {
    return statusOf(this.tab, this.settings);
  }

  /** What is stored cannot be read, so it must not be written over. */
  get locked(): boolean {
    return this.problem === 'corrupt' || this.problem === 'newer';
  }

  setSite(site: string, enabled: boolean): Promise<void> {
    return this.#change((settings) => withSite(settings, site, enabled));
  }

  /** The page is JSON sent as HTML, or the site is remembered for sending that. */
  get concernsHtml(): boolean {
    const { content } = this.tab;
    const isRemembered = this.settings.htmlSites.includes(this.site ?? '');
    return isRemembered || content === 'jsonAsHtml' || content === 'formattedHtml';
  }

  formatHtml(): Promise<void> {
    return this.#attempt(async () => {
      await formatHtmlPage(this.#tabId);
      await this.#askTab(this.#tabId);
    });
  }

  async setHtmlSite(site: string, remembered: boolean): Promise<void> {
    await this.#change((settings) => withHtmlSite(settings, site, remembered));
    if (remembered && this.status === 'jsonAsHtml') await this.formatHtml();
  }

  setEverywhere(enabled: boolean): Promise<void> {
    return this.#change((settings) => ({ ...settings, enabled }));
  }

  reset(): Promise<void> {
    return resetSettings();
  }

  /** A `data:` address holds its own body, so reading it sends no request. */
  async openWorkbench(): Promise<void> {
    if (this.status !== 'dataAddress') return openWorkbench();
    await this.#attempt(async () => {
      const body = await (await fetch(this.tab.url)).blob();
      await openInWorkbench({ body, name: 'data.json' });
    });
  }

  openOptions(): Promise<void> {
    return browser.runtime.openOptionsPage();
  }

  async #askTab(id: number): Promise<void> {
    const { url = '', status } = await browser.tabs.get(id);
    const hasAccess = await hasAccessTo(url);
    // Without access, Chrome would hold the question back until the user allows it.
    const content = hasAccess ? await contentOfTab(id) : undefined;
    const isOurs = url.startsWith(browser.runtime.getURL('/'));
    this.tab = { url, loading: status === 'loading', isOurs, hasAccess, content };
  }

  async #attempt(action: () => Promise<void>): Promise<void> {
    this.failure = undefined;
    await action().catch((error: Error) => (this.failure = error.message));
  }

  async #change(change: (settings: Settings) => Settings): Promise<void> {
    this.#show(await updateSettings(change));
  }

  #show({ settings, problem }: SettingsResult): void {
    this.settings = settings;
    this.problem = problem;
  }
}
