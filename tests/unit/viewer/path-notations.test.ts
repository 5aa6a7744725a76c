import { execFileSync, spawnSync } from 'node:child_process';
import { expect, test } from 'vitest';
import { linkTo, readFragment } from '@/lib/viewer/fragment';
import { toJavaScript, toJq, toJsonPath, toPointer, toPython } from '@/lib/document/path';
import { readPath } from '@/lib/document/read-path';

const WELL_FORMED = [
  '__proto__',
  '',
  'a.b',
  'a/b~',
  '"',
  "'",
  '\\"',
  '\\',
  'a\nb',
  '\\(1)',
  '$',
].concat(['é', '😀', '0', '-1', 'a b ', '%41', '#', '*', 'and', '\u0001', '\u007f', '\ufeff']);
const KEYS = [...WELL_FORMED, '\ud800', 'x\udc00'];

const lacks = (program) => spawnSync(program, ['--version']).status !== 0;
const documentOf = (keys) =>
  JSON.stringify(Object.fromEntries(keys.map((key, at) => [key, [null, { [key]: at }]])));
const pathsOf = (keys) => keys.map((key) => [key, 1, key]);
const run = (program, args, input) =>
  execFileSync(program, args, { input, encoding: 'utf8' }).trim().split(/\s+/).map(Number);

test.skipIf(lacks('jq'))('jq follows a jq path to its node', () => {
  const filter = pathsOf(WELL_FORMED).map((path) => toJq(path));
  expect(run('jq', [filter.join()], documentOf(WELL_FORMED))).toEqual([...WELL_FORMED.keys()]);
});

test.skipIf(lacks('jq'))('a jq path picks one record of JSON Lines without an option', () => {
  expect(run('jq', [toJq([1, 'a b'], 3)], '{"a b":1}\n{"a b":2}\n{"a b":3}\n')).toEqual([2]);
});

test.skipIf(lacks('python3'))('Python follows a Python path to its node', () => {
  const program = `import json, sys; data = json.load(sys.stdin); print(${pathsOf(KEYS).map(toPython)})`;
  expect(run('python3', ['-X', 'utf8', '-c', program], documentOf(KEYS))).toEqual([...KEYS.keys()]);
});

test.each([
  [['__proto__', 'x'], 'json.__proto__.x', '/__proto__/x'],
  [[''], 'json[""]', '/'],
  [['a.b'], 'json["a.b"]', '/a.b'],
  [['a/b~'], 'json["a/b~"]', '/a~1b~0'],
])('writes the awkward keys %j for JavaScript and as a pointer', (path, javaScript, pointer) => {
  expect([toJavaScript(path), toPointer(path)]).toEqual([javaScript, pointer]);
});

test('writes JSONPath in the grammar of RFC 9535', () => {
  const paths = [[], ['a', 0], ['j j', 'k.k'], ["'"], ['"'], ['\u000b'], ['$'], ['1']];
  expect(paths.map(toJsonPath).join(' ')).toBe(
    String.raw`$ $.a[0] $['j j']['k.k'] $['\''] $['"'] $['\u000b'] $['$'] $['1']`,
  );
});

test.each([
  [toJavaScript, KEYS],
  [toJsonPath, KEYS],
  [toPython, KEYS],
  [toJq, WELL_FORMED],
])('reads back what %o writes', (write, keys) => {
  for (const path of [[], [3], ...pathsOf(keys)])
    expect(readPath(write(path)).paths[0]).toEqual(path);
});

test('reads back pointers, and links that have been through a URL parser', () => {
  for (const path of KEYS.map((key) => [key, '1', key])) {
    expect(readPath(toPointer(path)).paths[0]).toEqual(path);
    expect(readFragment(new URL(linkTo('http://127.0.0.1/a?b#c', path)).hash).path).toEqual(path);
  }
});

test.each([
  ['items[0].id', ['items', 0, 'id']],
  ['data.items', ['data', 'items']],
  [' json?.a?.[-1] ', ['a', -1]],
  ['."a b".[2]', ['a b', 2]],
  ['[., inputs][4].a', [4, 'a']],
])('reads %s', (text, path) => expect(readPath(text).paths[0]).toEqual(path));

test.each([
  ['$.a[*]', 3],
  ['$..a', 1],
  ['a["b', 1],
  ['/a~2', 2],
])('says where %s stops being a path', (text, faultAt) => {
  expect(readPath(text)).toEqual({ faultAt });
});

test.each(['', '#', '#section', '#view=other', '#access_token=a/b', '#!/route'])(
  'leaves the fragment "%s" to the site',
  (hash) => expect(readFragment(hash)).toBeUndefined(),
);
