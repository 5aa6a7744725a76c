import { expect, test } from 'vitest';
import { linkTarget } from '@/lib/viewer/links';

const BASE = 'https://api.test/v1/items?page=1';

test('resolves a root-relative path against the site, and only when there is one', () => {
  expect(linkTarget('/v1/items?page=2', BASE)).toBe('https://api.test/v1/items?page=2');
  expect(linkTarget('/v1/items')).toBeUndefined();
  expect(linkTarget('/notes', 'file:///data.json')).toBeUndefined();
});

test.each([
  '//other.test',
  '/\\other.test',
  '/\t/other.test',
  'javascript:void 0',
  'data:text/plain,x',
  'https://',
  'https://api.test is down',
  'https://api.test/\u202egnp.txt',
  'items/1',
])('%j is not a link', (text) => {
  expect(linkTarget(text, BASE)).toBeUndefined();
});
