import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Searcher } from '@/lib/document/search/searcher';
import { chunkSizes, node, seeded, tokensOf } from '../support/arbitraries';
import { bytesOf, chunksOf } from '../support/documents';

const scanner = new WebAssembly.Module(
  readFileSync(new URL('../../../wasm/build/search.wasm', import.meta.url)),
);

function search(source, query, sizes = [Infinity]) {
  const offsets = [];
  const whole = { scope: 'both', caseSensitive: false, regex: false, ...query };
  const searcher = new Searcher(scanner, whole, (offset) => offsets.push(offset));
  for (const chunk of chunksOf(bytesOf(source), sizes)) searcher.write(chunk);
  searcher.finish();
  return offsets;
}

/** The first token at each match. */
function found(source, text, options = {}) {
  const rest = (offset) => Buffer.from(source).subarray(offset).toString();
  const tokens = search(source, { text, ...options }).map(rest);
  expect(search(source, { text, ...options }, [1])).toHaveLength(tokens.length);
  return tokens.map((token) => /^("(\\.|[^"])*"|[^\s,\]}]+)/.exec(token)[0]);
}

test('finds the tokens that decoding every one of them finds, in any chunking', () => {
  const query = fc.record({
    text: fc.constantFrom(
      'a',
      'A',
      'ab',
      'É',
      'é',
      '日本',
      '😀',
      '/',
      '\n',
      '1',
      'e',
      'ru',
      '{',
      ' b',
      '.',
    ),
    scope: fc.constantFrom('both', 'keys', 'values'),
    caseSensitive: fc.boolean(),
  });
  fc.assert(
    fc.property(
      node,
      query,
      chunkSizes,
      fc.constantFrom('', ' \n'),
      (root, query, sizes, blank) => {
        const tokens = tokensOf(root);
        const fold = (text) => (query.caseSensitive ? text : text.toLowerCase());
        const expected = tokens.flatMap((token, at) => {
          if ('{}[],:'.includes(token)) return [];
          if (query.scope === (tokens[at + 1] === ':' ? 'values' : 'keys')) return [];
          const meaning = token.startsWith('"') ? JSON.parse(token) : token;
          if (!fold(meaning).includes(fold(query.text))) return [];
          return [bytesOf([...tokens.slice(0, at), ''].join(blank)).length];
        });
        expect(search(tokens.join(blank), query, sizes)).toEqual(expected);
        const pattern = query.text.replace(/[.{]/, '\\$&');
        expect(search(tokens.join(blank), { ...query, text: pattern, regex: true }, sizes)).toEqual(
          expected,
        );
      },
    ),
    seeded(1500),
  );
});

test('ignores case beyond ASCII', () => {
  const source = String.raw`["ПРИВЕТ","привет","\u041fривет","ΟΔΟΣ","οδος","STRAẞE","пока"]`;
  expect(found(source, 'Привет')).toHaveLength(3);
  expect(found(source, 'οδοσ')).toEqual(['"ΟΔΟΣ"', '"οδος"']);
  expect(found(source, 'straße')).toEqual(['"STRAẞE"']);
});

test('reads quotes and a colon as they are on the page', () => {
  const source = '[{"id":5,"uid":5},{"id" : 6,"a":"id"},{"id":"5x"}]';
  expect(found(source, '"id"')).toHaveLength(4);
  expect(search(source, { text: '"id": 5' })).toEqual([2]);
  expect(search(source, { text: '"id": "5x"' }, [3])).toEqual([source.lastIndexOf('"id"')]);
});

test('anchors a regular expression to a key or value', () => {
  expect(found('{"a1":12,"12":"12a"}', '^\\d+$', { regex: true })).toEqual(['12', '"12"']);
});

test('finds an escape by its spelling too', () => {
  expect(found(String.raw`["a\nb","an"]`, '\\n')).toEqual([String.raw`"a\nb"`]);
});

test('searches text that is not JSON', () => {
  const source = '<p>Bad gateway, "open\n<b>bad Gateway</b>';
  expect(search(source, { text: 'bad gateway' })).toEqual([0, source.indexOf('<b>')]);
});

test('finds more matches than one scan holds, and a match at the end of a long string', () => {
  expect(search(`[${'1,"1",'.repeat(10_000)}0]`, { text: '1' })).toHaveLength(20_000);
  expect(search(`[0,"${'x'.repeat(5_000_000)}needle"]`, { text: 'needle' }, [65_536])).toEqual([3]);
});
