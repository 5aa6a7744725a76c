import fc from 'fast-check';
import { expect, test } from 'vitest';
import { startsLikeJson } from '@/lib/capture/sniff';

test.each([
  '[INFO] started',
  '[2024-01-01 10:00] started',
  '[12:30:01] started',
  '[1] text',
  '{{ name }}',
  '{% if x %}',
  '[section]\nkey=1',
  '42',
  '"quoted"',
  '',
])('leaves %j alone', (text) => expect(startsLikeJson(text)).toBe(false));

test('accepts JSON Lines', () => expect(startsLikeJson('{"a":1}\n{"a":2}\n')).toBe(true));

test('accepts any object or array, cut anywhere', () => {
  const container = fc.oneof(fc.array(fc.jsonValue()), fc.dictionary(fc.string(), fc.jsonValue()));
  const holds = fc.property(container, fc.nat(2), fc.nat(), (value, indent, cut) => {
    const text = JSON.stringify(value, null, indent);
    expect(startsLikeJson(text.slice(0, 1 + (cut % text.length)))).toBe(true);
  });
  fc.assert(holds, { seed: 1, numRuns: 1000 });
});
