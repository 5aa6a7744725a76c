import fc from 'fast-check';
import { expect, test } from 'vitest';
import { indentMarkup } from '@/lib/decode/indent-markup';
import { markupOf } from '@/lib/decode/markup';
import { toDocument } from '@/lib/selection/to-document';

test.each([
  ['<!DOCTYPE html><p>', 'html'],
  ['<br />\n<b>Warning</b>', 'html'],
  ['<?xml version="1.0"?><a/>', 'xml'],
  ['\n<soap:Envelope xmlns:soap="x">', 'xml'],
  ['<3 you', undefined],
  ['"<html>"', undefined],
])('tells that %j is %s', (text, format) => {
  expect(markupOf(text)).toBe(format);
});

test('does not take a > in an attribute, a comment or CDATA for the end of a tag', () => {
  const lines = ['<a x="1>2">', '  <!-- <b> -->', '  <![CDATA[<c>]]>', '  <d/>', '</a>'];
  expect(indentMarkup(lines.map((line) => line.trim()).join(''), 'xml')).toBe(lines.join('\n'));
});

test('knows HTML’s void, verbatim and unclosed elements', () => {
  const html = '<ul><li>a<br><li><pre> x\n<y</pre></UL>';
  expect(indentMarkup(html, 'html')).toBe(
    '<ul>\n  <li>\n    a\n    <br>\n  <li>\n    <pre> x\n<y</pre>\n</UL>',
  );
});

test('changes nothing but white space, however broken the markup', () => {
  const part = fc.constantFrom(
    ...'<a|</a|<p|<script|</script|>|/>|="|"|<!--|-->|<|x| |<?'.split('|'),
  );
  fc.assert(
    fc.property(fc.array(part), fc.constantFrom('xml', 'html'), (parts, format) => {
      const source = parts.join('');
      expect(indentMarkup(source, format).replace(/\s/g, '')).toBe(source.replace(/\s/g, ''));
    }),
    { seed: 1 },
  );
});

test.each(['<a>{"x":1}</a>', '/**/ a.b({"x":1});', '// note\n{a: 1}'])(
  'leaves the selection %j whole, for the viewer to read',
  async (text) => {
    expect(await toDocument(text)?.body.text()).toBe(text);
  },
);
