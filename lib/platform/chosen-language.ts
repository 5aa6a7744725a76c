import { chooseLanguage, type Choice } from './languages';
import { SETTINGS_KEY } from './preferences';

/** Reads the setting without its schema, which first rows should not wait for. */
export async function chosenLanguage(): Promise<Choice> {
  const stored = await chrome.storage.local.get(SETTINGS_KEY);
  return chooseLanguage(Object(stored[SETTINGS_KEY]).language, chrome.i18n.getUILanguage());
}

/** One of the extension's own JSON files. */
export async function readPackaged<Contents>(path: string): Promise<Contents> {
  return (await fetch(chrome.runtime.getURL(path))).json();
}
