// Part of the script that runs on every page: keep it small.

export const SETTINGS_KEY = 'settings';

/** The scripts of one extension share their global object, which no page can see. */
const shared = globalThis as { earlySettings?: Promise<unknown> };

/** Reads the settings while the overlay loads. The read serves everyone until they change. */
export function readSettingsEarly(): void {
  shared.earlySettings = readStoredSettings();
  chrome.storage.local.onChanged.addListener(() => delete shared.earlySettings);
}

/** What is stored, not validated. */
export async function readStoredSettings(): Promise<unknown> {
  return shared.earlySettings ?? (await chrome.storage.local.get(SETTINGS_KEY))[SETTINGS_KEY];
}
