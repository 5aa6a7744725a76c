// Part of the script that runs on every page: keep it small.

export const SETTINGS_KEY = 'settings';

/** The scripts of one extension share their global object, which no page can see. */
const shared = globalThis as { earlySettings?: Promise<Record<string, unknown>> };

/** Starts the read for those who `peek` later. While a large body arrives, each read waits behind it. */
export function readSettingsEarly(): void {
  shared.earlySettings = peekSettings();
}

/** What is stored, not validated: for what first rows need before the schema has loaded. */
export async function peekSettings(): Promise<Record<string, unknown>> {
  return (
    shared.earlySettings ?? Object((await chrome.storage.local.get(SETTINGS_KEY))[SETTINGS_KEY])
  );
}
