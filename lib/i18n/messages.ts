import { chosenLanguage, readPackaged } from './chosen-language';
import { Translator, type Catalog } from './translator';

export type { MessageId, MessageValues } from './translator';

async function load(): Promise<Translator> {
  const choice = await chosenLanguage();
  if (choice.language === 'en') return new Translator(choice);
  return new Translator(choice, await readPackaged<Catalog>(`messages/${choice.language}.json`));
}

// Tables of labels call `t` as they load, so whatever imports this waits for the language. Outside
// the extension, or if the catalog cannot be read, it is English. The service worker may not await
// here, and has browser-messages.ts instead.
const translator = await load().catch(() => new Translator());

export const { t, formatCount, formatSize, locale, direction } = translator;
