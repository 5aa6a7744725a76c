import fc from 'fast-check';
import { expect, test } from 'vitest';
import { formatRange } from '@/lib/document/format-range';
import { sourceOf } from '@/lib/document/source';
import { document, seeded } from '../support/arbitraries';
import { bytesOf, finished } from '../support/documents';

function format(text, options, records = 1) {
  const parts = [];
  const source = sourceOf(bytesOf(text));
  finished(
    formatRange(source, { start: 0, end: source.size, records }, options, (part) =>
      parts.push(part),
    ),
  );
  return Buffer.concat(parts).toString();
}

test('every option keeps the meaning, and formatting again changes nothing', () => {
  const options = fc.record({
    layout: fc.constantFrom('pretty', 'minified'),
    indent: fc.constantFrom(2, 8, 'tab'),
    keyOrder: fc.constantFrom('source', 'ascending', 'descending'),
    lineEnding: fc.constantFrom('lf', 'crlf'),
    finalNewline: fc.boolean(),
    escapeSlashes: fc.boolean(),
    escapeHtml: fc.boolean(),
    escapeNonAscii: fc.boolean(),
  });
  fc.assert(
    fc.property(document, options, ({ text }, chosen) => {
      const once = format(text, chosen);
      expect(JSON.parse(once)).toEqual(JSON.parse(text));
      expect(format(once, chosen)).toBe(once);
      expect(JSON.parse(format(text, { ...chosen, layout: 'string' }))).toBe(
        format(text, { ...chosen, layout: 'minified', finalNewline: false }),
      );
    }),
    seeded(300),
  );
});

test.each([
  ['ascending', '{"a":1.0,"a":[{"x":{},"y":-0}],"\\u0062":2}'],
  ['descending', '{"\\u0062":2,"a":1.0,"a":[{"y":-0,"x":{}}]}'],
])('sorts keys %s by meaning, and keeps duplicates in order', (keyOrder, sorted) => {
  expect(
    format('{"a":1.0, "\\u0062":2, "a":[{"y":-0,"x":{}}]}', { layout: 'minified', keyOrder }),
  ).toBe(sorted);
});

test('sorts objects nested deeper than the call stack goes', () => {
  const text = '{"b":0,"a":'.repeat(50_000) + '1' + '}'.repeat(50_000);
  expect(format(text, { layout: 'minified', keyOrder: 'ascending' })).toBe(
    '{"a":'.repeat(50_000) + '1' + ',"b":0}'.repeat(50_000),
  );
});

test('writes a lone array as one item a line, and leaves records whole', () => {
  const options = { layout: 'lines', lineEnding: 'crlf', finalNewline: true };
  expect(format(' [ 1, [2, 3], {"a": []} ] ', options)).toBe('1\r\n[2,3]\r\n{"a":[]}\r\n');
  expect(format('[1, 2]\n[3]', options, 2)).toBe('[1,2]\r\n[3]\r\n');
});

test('escapes slashes, HTML and non-ASCII, but not what is already escaped', () => {
  const options = { escapeSlashes: true, escapeHtml: true, escapeNonAscii: true };
  expect(format('"</\\/é😀"', options)).toBe('"\\u003c\\/\\/\\u00e9\\ud83d\\ude00"');
});
