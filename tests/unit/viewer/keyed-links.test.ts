import { expect, test } from 'vitest';
import { resolvePath } from '@/lib/document/resolve-path';
import { imageTarget, referencedPath, relativeTarget } from '@/lib/viewer/keyed-links';
import { resolveReference } from '@/lib/viewer/references';
import { finished, treeOf } from '../support/documents';

const BASE = 'https://api.test/v1/items/7?page=1';

test.each([
  ['../up', 'href', 'https://api.test/v1/up'],
  ['./here', 'avatarUrl', 'https://api.test/v1/items/here'],
  ['?page=2', 'next', 'https://api.test/v1/items/7?page=2'],
  ['?page=2', '@odata.nextLink', 'https://api.test/v1/items/7?page=2'],
  ['pet.json#/Pet', '$ref', 'https://api.test/v1/items/pet.json#/Pet'],
  ['./index.js', 'main', undefined],
  ['../x', 'first_name', undefined],
  ['?', 'url', undefined],
  ['./a b', 'url', undefined],
  ['example.com', 'url', undefined],
  ['javascript:a.json', '$ref', undefined],
])('%j under %j leads to %s', (text, key, address) => {
  expect(relativeTarget(text, [key], BASE)).toBe(address);
  expect(relativeTarget(text, [key])).toBeUndefined();
});

test.each([
  ['#/defs/Pet', '$ref', ['defs', 'Pet']],
  ['#/paths/~1a~0/%7Bid%7D', '$ref', ['paths', '/a~', '{id}']],
  ['#', '$ref', []],
  ['#/components/schemas/Dog', 'dog', ['components', 'schemas', 'Dog']],
  ['#/about', 'route', undefined],
  ['#jq=.', '$ref', undefined],
])('%j under %j refers to %j', (text, key, path) => {
  expect(referencedPath(text, key)).toEqual(path);
});

test.each([
  ['https://cdn.test/a.JPG?w=2', '', true],
  ['https://cdn.test/u/1?v=4', 'avatar_url', true],
  ['/logo.svg', 'x', true],
  ['https://cdn.test/photos/1', 'photo_page', false],
  ['https://cdn.test/image.html', 'image', false],
  ['https://cdn.test/?file=a.png', 'url', false],
  ['file:///a.png', 'image', false],
])('%j under %j is an image: %s', (text, key, isImage) => {
  expect(imageTarget(text, key, BASE) !== undefined).toBe(isImage);
});

async function follow(text: string, from: string, pointer: string) {
  const tree = treeOf(text, { lines: true });
  const trail = (row: number) => (row < 0 ? [] : [...trail(tree.parentOf(row)), tree.row(row)]);
  const document = {
    state: { records: tree.index.records },
    request: async (name, { row, path }) =>
      name === 'trail' ? trail(row) : finished(resolvePath(tree, path)),
  };
  const { row } = finished(resolvePath(tree, from.split('/')));
  const { path, stop } = await resolveReference(document, row, pointer.split('/'));
  return stop ? `no ${stop.step}` : path.join('/');
}

test.each([
  ['the root', '{"d":{"P":1},"s":{"d":{"P":2},"$ref":0}}', 's/$ref', 'd/P'],
  ['a schema with an $id', '{"d":{"P":1},"s":{"$id":"x","d":{"P":2},"$ref":0}}', 's/$ref', 's/d/P'],
  ['a schema in a response', '[{"d":{"P":2},"p":{"$ref":0}}]', '0/p/$ref', '0/d/P'],
  ['its own record', '{"d":{"P":1}}\n{"d":{"P":2},"$ref":0}', '1/$ref', '1/d/P'],
  ['nowhere', '{"d":{},"s":{"$ref":0}}', 's/$ref', 'no P'],
])('follows a reference from %s', async (_, text, from, to) => {
  expect(await follow(text, from, 'd/P')).toBe(to);
});
