import { readdirSync, readFileSync } from 'node:fs';
import { BROWSER_MESSAGES, localePath } from '../lib/i18n/browser-messages';
import { LANGUAGES, type Language } from '../lib/i18n/languages';
import { english } from '../lib/i18n/catalogs/en';
import type { Catalog } from '../lib/i18n/translator';

interface BuiltFile {
  relativeDest: string;
  contents: string;
}

/** English is part of the code. */
export function readCatalog(language: Language): Catalog {
  if (language === 'en') return english;
  const folder = new URL(`../lib/i18n/catalogs/${language}/`, import.meta.url);
  const read = (name: string): Catalog => JSON.parse(readFileSync(new URL(name, folder), 'utf8'));
  return Object.assign({}, ...readdirSync(folder).map(read));
}

/** Each language's catalog, and the part of it that Chrome reads from `_locales`. */
export function localeFiles(): BuiltFile[] {
  return (Object.keys(LANGUAGES) as Language[]).flatMap((language) => {
    const catalog = readCatalog(language);
    const forChrome = Object.entries(BROWSER_MESSAGES).map(([name, id]) => [
      name,
      { message: catalog[id] ?? english[id] },
    ]);
    const contents = JSON.stringify({
      ...Object.fromEntries(forChrome),
      language: { message: language },
    });
    const files = [{ relativeDest: localePath(language), contents }];
    // Chrome does not fall back from one region to another.
    if (language === 'pt-BR') files.push({ relativeDest: localePath('pt-PT'), contents });
    if (language === 'en') return files;
    return [
      ...files,
      { relativeDest: `messages/${language}.json`, contents: JSON.stringify(catalog) },
    ];
  });
}
