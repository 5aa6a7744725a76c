import { expect, test } from 'vitest';
import { matchesIn, placeMatch } from '@/lib/document/search/place';

const query = (text, more = {}) => ({
  text,
  scope: 'both',
  caseSensitive: false,
  regex: false,
  ...more,
});
const lead = 'é\\n\\u00e9😀'.repeat(1000);

test.each([
  ['Café', query('café'), 'Café'],
  ['caf\\u00e9', query('café'), 'café'],
  ['id-4711', query('id-\\d+', { regex: true }), 'id-4711'],
  ['\\t', query('\\t'), '\t'],
])('places %s after escapes and wide characters', (spelling, sought, meaning) => {
  const token = `"${lead}${spelling} end"`;
  const place = placeMatch(token, sought);
  expect(Buffer.from(token).subarray(place.start, place.end).toString()).toBe(spelling);
  expect(place).toMatchObject({ match: meaning, after: ' end', skipsStart: true, skipsEnd: false });
  expect(place.before.isWellFormed()).toBe(true);
});

test('gives the bytes of every match in plain text', () => {
  expect([...matchesIn('éa😀A', query('a'))]).toEqual([
    { start: 2, end: 3 },
    { start: 7, end: 8 },
  ]);
  expect([...matchesIn('abc', query('x*', { regex: true }))]).toEqual([]);
});
