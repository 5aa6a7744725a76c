import { parseSettings, type SettingsResult } from './format';
import { readStoredSettings, SETTINGS_KEY } from './peek';

/** Calls the listener after every change, whichever page made it. */
export function onSettingsChanged(listener: (result: SettingsResult) => void): void {
  chrome.storage.local.onChanged.addListener((changes) => {
    if (changes[SETTINGS_KEY]) listener(parseSettings(changes[SETTINGS_KEY].newValue));
  });
}

/** Calls the listener with the present settings, and after every change. */
export async function watchSettings(listener: (result: SettingsResult) => void): Promise<void> {
  onSettingsChanged(listener);
  listener(parseSettings(await readStoredSettings()));
}
