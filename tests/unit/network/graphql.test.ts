import { expect, test } from 'vitest';
import { WINDOW_SIZE } from '@/lib/network/blob-windows';
import { hasErrors, operationsOf } from '@/lib/network/graphql';
import { samplePost, sampleRequest } from './sample-request';

const persisted = { persistedQuery: { version: 1, sha256Hash: 'ecf4edb46db40b51' } };

test.each([
  [{ query: 'query A { a } query B { b }', operationName: 'B' }, ['B']],
  [{ query: 'mutation Save($a: In = {b: 1}) { a }', operationName: null }, ['Save']],
  [
    { query: '# query No {\nfragment F on T { query(a: "} query No {") } query Yes { ...F }' },
    ['Yes'],
  ],
  [{ query: '{ me { id } }' }, ['query']],
  [{ query: 'subscription{ticks}' }, ['subscription']],
  [
    [{ query: 'query A{a}' }, { query: 'query B{b}' }],
    ['A', 'B'],
  ],
  [{ operationName: 'Feed', extensions: persisted }, ['Feed']],
  [{ extensions: persisted }, ['ecf4edb4']],
  [{ query: 'query planning for beginners' }, []],
  [{ query: { match_all: {} } }, []],
  [{ query: '{"a":1}', id: 'x' }, []],
  [{ operationName: 'resize' }, []],
  [[null, 1, 'query'], []],
])('the body %j has the operations %j', (body, expected) => {
  expect(operationsOf(samplePost(JSON.stringify(body)))).toEqual(expected);
});

test('finds operations in a URL, a form and an application/graphql body', () => {
  const get = (fields: Record<string, string>) =>
    sampleRequest({ url: `https://a.test/?${new URLSearchParams(fields)}` });
  expect(operationsOf(get({ query: 'query Me { me }' }))).toEqual(['Me']);
  expect(operationsOf(get({ extensions: JSON.stringify(persisted) }))).toEqual(['ecf4edb4']);
  expect(operationsOf(samplePost('query Me { me }', 'application/graphql'))).toEqual(['Me']);
  expect(
    operationsOf(samplePost('query=query+Me{me}', 'application/x-www-form-urlencoded')),
  ).toEqual(['Me']);
  expect(operationsOf(samplePost('{"query": "query Cut'))).toEqual([]);
});

test.each([
  ['{"errors":[{"message":"x"}]}', true],
  ['{"data":{"a":"\\\\","b":"\\"{["},\n "errors" : [ {} ]}', true],
  ['[{"data":1},{"errors":[{}]}]', true],
  ['{"data":{"errors":[1]}}', false],
  ['[{"data":{"errors":[1]}}]', false],
  ['{"errors":[ ]}', false],
  ['{"errors":null}', false],
  ['{"a":"errors","b":"\\"errors\\":[1]"}', false],
  ['', false],
])('%s has errors: %s', async (body, expected) => {
  expect(await hasErrors(new Blob([body]))).toBe(expected);
});

test('finds errors wherever a large body is cut for reading', async () => {
  for (let back = 8; back < 26; back++) {
    const body = `{"data":"${'x'.repeat(WINDOW_SIZE - back)}","errors":[{}]}`;
    expect(await hasErrors(new Blob([body]))).toBe(true);
  }
});
