import { expect, test } from 'vitest';
import { hasRecords, linksOf } from '@/lib/document/overview';
import { finished, treeOf } from '../support/documents';

const manyMembers = Array.from({ length: 500 }, (_, at) => `"k${at}":[${at}]`);

test.each([
  ['HAL', '{"_links":{"self":{"href":"/1"},"next":{"href":"p2"}}}', [['next', 'p2']]],
  ['a template', '{"_links":{"next":{"href":"/2{&q}","templated":true}}}', [['next', '/2']]],
  ['JSON:API', '{"links":{"prev":null,"last":"/9"},"data":[]}', [['last', '/9']]],
  ['OData', '{"value":[],"@odata.nextLink":"People?$skip=8"}', [['next', 'People?$skip=8']]],
  ['OData 2', '{"d":{"results":[],"__next":"https://a.test/2"}}', [['next', 'https://a.test/2']]],
  ['a plain URL', '{"previous":"https:\\/\\/a.test\\/1"}', [['previous', 'https://a.test/1']]],
  ['a list of links', '{"links":[{"rel":"next","href":"/2"}]}', [['next', '/2']]],
  ['the end of a large object', `{${manyMembers},"next":"?p=2"}`, [['next', '?p=2']]],
  ['a cursor or a name', '{"next":"dXNlcjo5","first":"Ann","last":"Lee"}', []],
  ['a record', '{"items":[{"next":"/2"}],"user":{"next":"/2"}}', []],
])('finds the page links in %s', (_, text, links) => {
  expect(linksOf(treeOf(text))).toEqual(links);
});

test.each([
  ['[{"a":1}]', true],
  ['{"a":1}\n{"a":2}', true],
  ['{"tags":[1],"data":{"users":[{"a":1}]}}', true],
  ['{"a":{"b":1},"c":[]}', false],
  ['[1,2]', false],
  ['42', false],
])('tells whether %s has a list of records', (text, expected) => {
  expect(finished(hasRecords(treeOf(text, { lines: true })))).toBe(expected);
});
