/** The languages of the interface, each under its own name. All but English are model-translated. */
export const LANGUAGES = {
  en: 'English',
  de: 'Deutsch',
  es: 'Español',
  'pt-BR': 'Português (Brasil)',
  ru: 'Русский',
  ar: 'العربية',
  ja: '日本語',
  'zh-CN': '简体中文',
} as const;

export type Language = keyof typeof LANGUAGES;

export interface Choice {
  language: Language;
  /** For `Intl`: the browser's own tag where it is of that language, so that its region counts. */
  locale: string;
}

const TRADITIONAL_CHINESE = /^zh-(hant|tw|hk|mo)\b/i;

/** The catalog for a tag: its own, that of its language in any region, or else English. */
export function languageFor(tag: string): Language {
  if (TRADITIONAL_CHINESE.test(tag)) return 'en';
  return (Object.keys(LANGUAGES) as Language[]).find((it) => baseOf(it) === baseOf(tag)) ?? 'en';
}

/** `setting` is what is stored, unvalidated. Anything but one of the languages means the browser's. */
export function chooseLanguage(setting: unknown, browserTag: string): Choice {
  const isLanguage = typeof setting === 'string' && Object.hasOwn(LANGUAGES, setting);
  const language = isLanguage ? (setting as Language) : languageFor(browserTag);
  const isBrowsers =
    baseOf(browserTag) === baseOf(language) && languageFor(browserTag) === language;
  return { language, locale: isBrowsers ? browserTag.replaceAll('_', '-') : language };
}

export function directionOf(language: Language): 'ltr' | 'rtl' {
  return language === 'ar' ? 'rtl' : 'ltr';
}

function baseOf(tag: string): string {
  return tag.toLowerCase().split(/[-_]/)[0]!;
}
