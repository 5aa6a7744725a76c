import { expect, test } from 'vitest';
import {
  applyChange,
  defaultSettings,
  isFormatted,
  parseSettings,
  withSite,
} from '@/lib/settings/format';
import { urlFiltersOf } from '@/lib/settings/sites';

const turnOff = (settings) => withSite(settings, 'a.test', false);

test.each([
  ['https://a.test/x', false],
  ['http://A.test:80/', false],
  ['https://a.test:8443/', true],
  ['https://api.a.test/', true],
  ['https://b.test/?a.test', true],
])('with a.test off, formatting %s is %s', (url, formatted) => {
  expect(isFormatted(turnOff(defaultSettings()), url)).toBe(formatted);
});

test('fills in missing fields and keeps unknown ones', () => {
  expect(applyChange({ version: 1, later: 7 }, turnOff)).toEqual({
    settings: {
      ...defaultSettings(),
      enabled: true,
      fontSize: 13,
      disabledSites: ['a.test'],
      later: 7,
    },
  });
});

test.each([
  ['corrupt', 'text'],
  ['corrupt', null],
  ['corrupt', { version: 1, disabledSites: [3] }],
  ['newer', { version: 2 }],
])('refuses to change %s settings: %j', (problem, stored) => {
  expect(parseSettings(stored)).toEqual({ settings: defaultSettings(), problem });
  expect(applyChange(stored, turnOff).problem).toBe(problem);
});

test('holds 2,000 sites and refuses the next', () => {
  const disabledSites = Array.from({ length: 1999 }, (_, index) => `s${index}.test`);
  const full = applyChange({ version: 1, disabledSites }, turnOff);
  expect(full.settings.disabledSites).toHaveLength(2000);
  expect(applyChange(full.settings, (settings) => withSite(settings, 'b.test', false))).toEqual({
    settings: full.settings,
    problem: 'too-many-sites',
  });
});

test.each(['', 'é.test', 'a.test/x', 'a|b', 'file://'])('makes no rule of the entry %j', (site) => {
  expect(urlFiltersOf(site)).toEqual([]);
});
