import { hasAccessTo, tabHoldsJson } from '@/lib/capture/ask-tab';
import { TOGGLE_SITE } from '@/lib/capture/site-switch';
import { statusOf, type TabFacts, type TabStatus } from '@/lib/capture/tab-status';
import { browser } from '@/lib/browser/api';
import { openInWorkbench, openWorkbench } from '@/lib/browser/workbench';
import {
  defaultSettings,
  resetSettings,
  updateSettings,
  watchSettings,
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

  static async load(): Promise<PopupState> {
    const popup = new PopupState();
    const [[tab], commands] = await Promise.all([
      browser.tabs.query({ active: true, currentWindow: true }),
      browser.commands.getAll(),
      watchSettings((result) => popup.#show(result)),
    ]);
    popup.shortcut = commands.find(({ name }) => name === TOGGLE_SITE)?.shortcut ?? '';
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

  setEverywhere(enabled: boolean): Promise<void> {
    return this.#change((settings) => ({ ...settings, enabled }));
  }

  reset(): Promise<void> {
    return resetSettings();
  }

  /** A `data:` address holds its own body, so reading it sends no request. */
  async openWorkbench(): Promise<void> {
    if (this.status !== 'dataAddress') return openWorkbench();
    try {
      const body = await (await fetch(this.tab.url)).blob();
      await openInWorkbench({ body, name: 'data.json' });
    } catch (error) {
      this.failure = (error as Error).message;
    }
  }

  openOptions(): Promise<void> {
    return browser.runtime.openOptionsPage();
  }

  async #askTab(id: number): Promise<void> {
    const { url = '', status } = await browser.tabs.get(id);
    const hasAccess = await hasAccessTo(url);
    // Without access, Chrome would hold the question back until the user allows it.
    const holdsJson = hasAccess ? await tabHoldsJson(id) : undefined;
    this.tab = { url, loading: status === 'loading', hasAccess, holdsJson };
  }

  async #change(change: (settings: Settings) => Settings): Promise<void> {
    this.#show(await updateSettings(change));
  }

  #show({ settings, problem }: SettingsResult): void {
    this.settings = settings;
    this.problem = problem;
  }
}
