import { IntlMessageFormat } from 'intl-messageformat';
import { describe, expect, test } from 'vitest';
import { LANGUAGES } from '@/lib/i18n/languages';
import { english } from '@/lib/i18n/catalogs/en';
import { readCatalog } from '@/scripts/locale-files';

const [LITERAL, SELECT, PLURAL, POUND] = [0, 5, 6, 7];

function elementsOf(message) {
  const walk = (elements) =>
    elements.flatMap((element) => [
      element,
      ...Object.values(element.options ?? {}).flatMap(({ value }) => walk(value)),
    ]);
  return walk(new IntlMessageFormat(message, 'en', undefined, { ignoreTag: true }).getAst());
}

/** The names of the values that a message takes, with the cases of each `select`. */
function placeholdersOf(message) {
  const names = elementsOf(message)
    .filter(({ type }) => type !== LITERAL && type !== POUND)
    .flatMap(({ type, value, options }) =>
      type === SELECT ? Object.keys(options).map((each) => `${value}=${each}`) : [value],
    );
  return [...new Set(names)].sort();
}

/** Of a language's plural forms, those that counts below a million take. */
function pluralFormsOf(language) {
  const rules = new Intl.PluralRules(language);
  return [...new Set(Array.from({ length: 120 }, (_, count) => rules.select(count)))];
}

describe.each(Object.keys(LANGUAGES).filter((language) => language !== 'en'))('%s', (language) => {
  const catalog = readCatalog(language);
  const shared = Object.keys(english).filter((id) => id in catalog);

  test('has every message, and no other', () => {
    expect(Object.keys(english).filter((id) => !(id in catalog))).toEqual([]);
    expect(Object.keys(catalog).filter((id) => !(id in english))).toEqual([]);
    expect(shared.filter((id) => !catalog[id] !== !english[id])).toEqual([]);
  });

  test('has the placeholders of the English', () => {
    for (const id of shared) {
      // A message with no placeholder is shown as it is written, braces and all.
      const takesValues = /\{\w+[,}]/.test(english[id]);
      if (!takesValues) expect.soft(catalog[id], id).not.toMatch(/\{\w+[,}]/);
      else expect.soft(placeholdersOf(catalog[id]), id).toEqual(placeholdersOf(english[id]));
    }
  });

  test('has each of its plural forms', () => {
    const forms = pluralFormsOf(language);
    for (const id of shared.filter((each) => catalog[each].includes('plural,'))) {
      for (const { options } of elementsOf(catalog[id]).filter(({ type }) => type === PLURAL)) {
        expect.soft(Object.keys(options), id).toEqual(expect.arrayContaining(forms));
      }
    }
  });

  test("fits the store's description and the badge", () => {
    expect(catalog['browser.description'].length).toBeLessThanOrEqual(132);
    expect(catalog['browser.badgeOff'].length).toBeLessThanOrEqual(4);
  });
});
