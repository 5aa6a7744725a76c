import { expect, test } from 'vitest';
import { chooseLanguage } from '@/lib/i18n/languages';
import { Translator } from '@/lib/i18n/translator';

test.each([
  ['', 'pt-BR', 'pt-BR', 'pt-BR'],
  ['', 'pt-PT', 'pt-BR', 'pt-PT'],
  ['', 'pt', 'pt-BR', 'pt'],
  ['', 'es-419', 'es', 'es-419'],
  ['', 'en-GB', 'en', 'en-GB'],
  ['', 'fr', 'en', 'en'],
  ['', 'zh-CN', 'zh-CN', 'zh-CN'],
  ['', 'zh-TW', 'en', 'en'],
  ['zh-CN', 'zh-TW', 'zh-CN', 'zh-CN'],
  ['ja', 'de-CH', 'ja', 'ja'],
  ['de', 'de-CH', 'de', 'de-CH'],
  ['constructor', 'ru', 'ru', 'ru'],
  [7, 'ar', 'ar', 'ar'],
])('the setting %j in a browser in %s gives %s', (setting, browser, language, locale) => {
  expect(chooseLanguage(setting, browser)).toEqual({ language, locale });
});

test('counts in the plural forms and digits of the language, and falls back to English', () => {
  const items = '{count, plural, one {# элемент} few {# элемента} other {# элементов}}';
  const { t, formatSize } = new Translator(chooseLanguage('ru', 'en'), { 'viewer.items': items });
  expect([21, 3, 1005].map((count) => t('viewer.items', { count }))).toEqual([
    '21 элемент',
    '3 элемента',
    '1\u00a0005 элементов',
  ]);
  expect(formatSize(1500)).toMatch(/^1,5\sкБ$/);
  expect(t('viewer.tree')).toBe('Tree');
});

test('keeps a value in its own direction inside an Arabic sentence', () => {
  const message = '{kind, select, key {خطأ {cause}} other {}}';
  const { t } = new Translator(chooseLanguage('ar', 'en'), { 'viewer.commandFailed': message });
  expect(t('viewer.commandFailed', { kind: 'key', cause: '$.a[0]' })).toBe(
    'خطأ \u2068$.a[0]\u2069',
  );
});
