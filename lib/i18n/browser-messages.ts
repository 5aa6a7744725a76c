import { chosenLanguage, readPackaged } from './chosen-language';
import type { Language } from './languages';
import type { MessageId } from './translator';

/** The text that Chrome shows for the extension, by its name in `_locales`, which the build writes. */
export const BROWSER_MESSAGES = {
  name: 'browser.name',
  description: 'browser.description',
  toggleSite: 'browser.toggleSite',
  badgeOff: 'browser.badgeOff',
  viewerFailed: 'browser.viewerFailed',
  needsUser: 'browser.needsUser',
  menu_selection: 'selection.menu.selection',
  menu_page: 'selection.menu.page',
} satisfies Record<string, MessageId>;

export type BrowserMessages = Record<keyof typeof BROWSER_MESSAGES, { message: string }>;

export function localePath(language: Language | 'pt-PT'): string {
  return `_locales/${language.replace('-', '_')}/messages.json`;
}

/** For the service worker. Unlike `chrome.i18n`, this follows the language chosen in the options. */
export async function browserMessages(): Promise<BrowserMessages> {
  return readPackaged(localePath((await chosenLanguage()).language));
}
