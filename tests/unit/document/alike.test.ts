import { expect, test } from 'vitest';
import { findAlike, MOST_ALIKE } from '@/lib/document/alike';
import { foldToDepth, NOTHING_FOLDED, setAllFolded } from '@/lib/document/folds';
import { landmarkOf } from '@/lib/document/landmarks';
import { resolvePath } from '@/lib/document/resolve-path';
import { finished, treeOf } from '../support/documents';

function alike(text: string, pointer: string, spacing = 32768) {
  const tree = treeOf(text, { spacing, lines: true });
  const { row } = finished(resolvePath(tree, pointer.split('/')));
  const { rows, isAll } = finished(findAlike(tree, row));
  const paths = rows.map((id) => {
    const steps = landmarkOf(tree, id).steps.slice(tree.index.records > 1 ? 0 : 1);
    return steps.map(([position, key]) => key ?? position).join('/');
  });
  return { paths, isAll };
}

test.each([16, 32768])('finds the same path in every item, in blocks of %d bytes', (spacing) => {
  const text = `{"f":[{"g":[1],"p":[1]},{"g":null},7,[[1]],{"p":{"g":[1]},"\\u0067":{"x":1}},{"g":[1]},{"g":[]}],
    "other":[{"g":[1]}]}`;
  const paths = ['f/0/g', 'f/4/g', 'f/5/g'];
  for (const from of paths) expect(alike(text, from, spacing)).toEqual({ paths, isAll: true });
});

test('goes through every array on the path, and through records', () => {
  const record = '{"a":[{"b":[1]},{"b":[2]}]}';
  expect(alike(`${record}\n${record}`, '1/a/0/b').paths).toEqual([
    '0/a/0/b',
    '0/a/1/b',
    '1/a/0/b',
    '1/a/1/b',
  ]);
});

test('takes objects for maps where the path has no array', () => {
  const text = '{"paths":{"a":{"get":{"r":[1],"q":[1]}},"b":{"put":{"r":[1]}}},"info":{"v":[1]}}';
  expect(alike(text, 'paths/a/get/r').paths).toEqual(['paths/a/get/r', 'paths/b/put/r']);
  expect(alike(text, 'paths/a').paths).toEqual(['paths/a', 'paths/b']);
});

test('stops at the limit, around the row that was given', () => {
  const list = (count: number) => JSON.stringify(Array(count).fill({ g: [1] }));
  expect(alike(list(MOST_ALIKE), '700/g').isAll).toBe(true);
  expect(alike(list(MOST_ALIKE + 1), '700/g').isAll).toBe(false);
  const { paths } = alike(list(10_000), '5000/g');
  expect([paths.length, paths[0]]).toEqual([MOST_ALIKE, '4900/g']);
});

test('gives up on a long list whose other items lack the path', () => {
  expect(alike(`[{"g":[1]}${',0'.repeat(100_000)}]`, '0/g')).toEqual({
    paths: ['0/g'],
    isAll: false,
  });
});

test('leaves no exceptions behind when the folds are taken back', () => {
  const folded = setAllFolded(NOTHING_FOLDED, [2, 6], 2, true);
  expect(folded.exceptions).toHaveLength(2);
  expect(setAllFolded(folded, [2, 6], 2, false)).toEqual(NOTHING_FOLDED);
  expect(setAllFolded(foldToDepth(2), [2, 6], 2, false).exceptions).toHaveLength(2);
});
