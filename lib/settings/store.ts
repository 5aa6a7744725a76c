import { browser } from '../browser/api';
import { handle } from '../browser/runtime-messages';
import { DEFAULT_PREFERENCES, SETTINGS_KEY as KEY } from './preferences';
import {
  applyChange,
  defaultSettings,
  parseSettings,
  type Settings,
  type SettingsResult,
} from './format';

export * from './format';
export * from './watch';

const BACKUP_KEY = 'settingsBackup';

export async function loadSettings(): Promise<SettingsResult> {
  return parseSettings(await readStored());
}

/** For extension pages and the service worker, whose shared lock keeps changes from colliding. */
export async function updateSettings(
  change: (settings: Settings) => Settings,
): Promise<SettingsResult> {
  return navigator.locks.request(KEY, async () => {
    const result = applyChange(await readStored(), change);
    if (!result.problem) await browser.storage.local.set({ [KEY]: result.settings });
    return result;
  });
}

/**
 * For the service worker, as a content script has no part in the lock. The sender may be in a web
 * page's process, so only the viewer's switches and output options pass: never CSS, a font or a site.
 */
export function storePreferencesOnRequest(): void {
  handle('store-preferences', async ({ change }) => {
    const allowed = Object.entries(change).filter(
      ([name]) => name === 'output' || typeof Reflect.get(DEFAULT_PREFERENCES, name) === 'boolean',
    );
    await updateSettings((settings) => ({ ...settings, ...Object.fromEntries(allowed) }));
  });
}

/** Starts again, from the defaults or from other settings, and keeps what was stored under another key. */
export async function resetSettings(settings = defaultSettings()): Promise<void> {
  await navigator.locks.request(KEY, async () => {
    await browser.storage.local.set({ [BACKUP_KEY]: await readStored(), [KEY]: settings });
  });
}

async function readStored(): Promise<unknown> {
  return (await browser.storage.local.get(KEY))[KEY];
}
