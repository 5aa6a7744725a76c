import { expect, test } from 'vitest';
import {
  defaultSettings,
  isFormatted,
  withHtmlSite,
  withoutEntry,
  withPattern,
  withSite,
} from '@/lib/settings/format';
import { matchPatternsOf, readPattern } from '@/lib/settings/sites';

test.each([
  [' HTTPS://Example.com:443/a?b#c ', 'example.com'],
  ['*://*.example.com/*', '*.example.com'],
  ['localhost:*', 'localhost:*'],
  ['bücher.test:08080', 'xn--bcher-kva.test:8080'],
  ['http://me:secret@[::1]:3000/', '[::1]:3000'],
  ['file:///data.json', 'file://'],
])('reads %j as %s', (typed, pattern) => expect(readPattern(typed)).toEqual({ pattern }));

test.each([
  [' ', 'empty'],
  ['ftp://a.test', 'scheme'],
  ['*', 'wildcard'],
  ['api.*.test', 'wildcard'],
  ['a.test:70000', 'port'],
  ['a.test:8*', 'port'],
  ['*.10.0.0.1', 'address'],
  ['a.test, b.test', 'host'],
  ['a..test', 'host'],
  ['a|b', 'host'],
])('refuses %j for its %s', (typed, problem) => expect(readPattern(typed)).toEqual({ problem }));

test('excepts one site from a wildcard, and forgets that with the wildcard', () => {
  const covered = withPattern(defaultSettings(), '*.a.test');
  const excepted = withSite(covered, 'api.a.test', true);
  expect(isFormatted(excepted, 'https://api.a.test/')).toBe(true);
  expect(isFormatted(excepted, 'https://v2.api.a.test/')).toBe(false);
  expect(withSite(excepted, 'api.a.test', false)).toEqual(covered);
  expect(withoutEntry(excepted, '*.a.test')).toEqual(defaultSettings());
});

test.each([
  ['a.test', ['http://a.test:80/*', 'https://a.test:443/*']],
  ['[::1]:8080', ['http://[::1]:8080/*', 'https://[::1]:8080/*']],
  ['file://', ['file:///*']],
  ['*.a.test', []],
  ['a.test/path', []],
])('matches the pages of %s and of no other port or host', (site, patterns) => {
  expect(matchPatternsOf(site)).toEqual(patterns);
});

test('remembers the latest 500 sites that send JSON as HTML, each once', () => {
  const sites = Array.from({ length: 501 }, (_, index) => `${index}.test`);
  const remember = (settings, site) => withHtmlSite(settings, site, true);
  const settings = [...sites, '500.test'].reduce(remember, defaultSettings());
  expect(settings.htmlSites).toEqual(sites.slice(1));
  expect(withHtmlSite(settings, '1.test', false).htmlSites).toEqual(sites.slice(2));
});
