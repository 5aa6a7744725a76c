import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Formatter } from '@/lib/document/formatter';
import { chunkSizes, document, seeded, tokensOf } from '../support/arbitraries';
import { bytesOf, chunksOf } from '../support/documents';

function format(text, indent, sizes = [Infinity]) {
  const parts = [];
  const formatter = new Formatter(
    indent ? { indent: indent === '\t' ? 'tab' : indent.length } : { layout: 'minified' },
    (part) => parts.push(part),
  );
  for (const chunk of chunksOf(bytesOf(text), sizes)) formatter.write(chunk);
  formatter.finish();
  return Buffer.concat(parts).toString();
}

test('formatting then minifying keeps every token', () => {
  fc.assert(
    fc.property(
      document,
      chunkSizes,
      fc.constantFrom('  ', '\t'),
      ({ root, text }, sizes, indent) => {
        expect(format(format(text, indent, sizes), '', sizes)).toBe(tokensOf(root).join(''));
      },
    ),
    seeded(1000),
  );
});

test('lays a document out as JSON.stringify does', () => {
  fc.assert(
    fc.property(fc.jsonValue(), (value) => {
      expect(format(JSON.stringify(value), '   ')).toBe(JSON.stringify(value, null, 3));
    }),
    seeded(500),
  );
});

test('keeps a string that is longer than a part of the output', () => {
  const value = ['é\\"'.repeat(200_000), {}];
  expect(format(JSON.stringify(value), '  ')).toBe(JSON.stringify(value, null, 2));
});

test('gives each record of JSON Lines a line', () => {
  expect(format('\ufeff{ "a": 1 }\r\n\n2\n"x"\n', '')).toBe('{"a":1}\n2\n"x"');
});
