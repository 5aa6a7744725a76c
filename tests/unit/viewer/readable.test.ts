import fc from 'fast-check';
import { expect, test } from 'vitest';
import { plainSpelling, readableString } from '@/lib/viewer/readable';

const marked = (text: string) => readableString(text).flatMap(({ escape }) => escape ?? []);

test('what is shown between the quotes is JSON for the same string', () => {
  const unit = fc.integer({ min: 0, max: 0xffff }).map((code) => String.fromCharCode(code));
  const strings = fc.string({ unit: fc.oneof(unit, fc.string({ unit: 'binary-ascii' })) });
  const property = fc.property(strings, (text) => {
    const shown = readableString(text).map((piece) => piece.escape ?? piece.text);
    expect(JSON.parse(`"${shown.join('')}"`)).toBe(text);
  });
  fc.assert(property, { seed: 1, numRuns: 500 });
});

test.each([
  ['a family', '👨\u200d👩\u200d👧'],
  ['a toned profession', '👩🏽\u200d⚕\ufe0f'],
  ['a keycap', '1\ufe0f\u20e3'],
  ['the flag of Wales', '🏴\u{e0067}\u{e0062}\u{e0077}\u{e006c}\u{e0073}\u{e007f}'],
  ['Hebrew', 'שלום עולם'],
  ['Persian with a non-joiner', 'می\u200cخواهم'],
])('leaves %s intact', (_, text) => {
  expect(readableString(text)).toEqual([{ text }]);
});

test('marks characters that hide or reorder text', () => {
  expect(marked('a\u200db\u00a0\u2066\0')).toEqual(['\\u200d', '\\u00a0', '\\u2066', '\\u0000']);
  expect(marked('😀\u{e0041}')).toEqual(['\\udb40\\udc41']);
});

test.each([
  ['"plain"', '"plain"'],
  [String.raw`"caf\u00e9 \/ \"a\"\n"`, String.raw`"café / \"a\"\n"`],
  ['"日本語 😀"', '"日本語 😀"'],
  ['"שלום"', undefined],
  [String.raw`"\u0633"`, undefined],
  ['"𞤀"', undefined],
  ['"a\u200bb"', undefined],
  [String.raw`"\ud800"`, undefined],
  ['"\x7f"', undefined],
])('spells %s as bare text only if nothing in it hides or turns', (token, spelling) => {
  expect(plainSpelling(token)).toBe(spelling);
});
