import { chooseLanguage, languageFor, type Choice } from './languages';
import { readStoredSettings } from '../settings/peek';

export async function chosenLanguage(): Promise<Choice> {
  return chooseLanguage(Object(await readStoredSettings()).language, browserTag());
}

/** A Chromium without its own translations is in English, yet picks ours by the user's language. */
function browserTag(): string {
  const [own, picked] = [chrome.i18n.getUILanguage(), chrome.i18n.getMessage('language')];
  return languageFor(own) === picked ? own : picked;
}

/** One of the extension's own JSON files. */
export async function readPackaged<Contents>(path: string): Promise<Contents> {
  return (await fetch(chrome.runtime.getURL(path))).json();
}
