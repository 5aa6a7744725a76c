import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { useCli } from './bundle';

const { start, run, file } = await useCli();
const BODY = '{"items":[{"n":9007199254740993,"s":"a\\n\\"é"},{"n":1.0,"s":{"b":1,"a":[2]}}]}';
/** More than is held in memory, when it comes through a pipe. */
const items = Array.from({ length: 30_000 }, (_, id) => ({ id, text: 'x'.repeat(300) }));
const ids = `${items.map(({ id }) => id).join('\n')}\n`;

test.concurrent.for([
  [['--jsonpath', '$.items[*].n'], '[\n  9007199254740993,\n  1.0\n]\n'],
  [['--jsonpath', '$.none', '--minify'], '[]\n'],
  [['--jsonpath', '$..s', '--lines', '--sort-keys'], '"a\\n\\"é"\n{"a":[2],"b":1}\n'],
  [['--jsonpath', '$..s', '--raw', '--minify', '--crlf'], 'a\n"é\r\n{"b":1,"a":[2]}\r\n'],
  [['--jq', '.items[].s', '--raw', '--minify', '--no-final-newline'], 'a\n"é\n{"b":1,"a":[2]}'],
  [['--jq', '[.items[].n]', '--lines'], '[9007199254740993,1.0]\n'],
  [['--jq', '.items[-1].s.b'], '1\n'],
  [['--jq', 'empty'], ''],
  [['--jmespath', 'items[0].s', '--escape-non-ascii'], '"a\\n\\"\\u00e9"\n'],
  [['--jmespath', 'items[*].n', '--raw'], '9007199254740993\n1.0\n'],
])('answers %j', async ([args, stdout], { expect }) => {
  expect(await run(['query', ...args], BODY)).toEqual({ status: 0, stdout, stderr: '' });
});

test.concurrent.for([
  [[], 2, 'Give one of --jsonpath'],
  [['--jq', '.', '--jq', '.'], 2, 'Give one of --jsonpath'],
  [['--jsonpath', '$.unit-price'], 2, 'JSONPath error at character 7: Expected a dot'],
  [['--jq', '. | nope'], 2, 'jq error at character 5: nope/0 is not defined'],
  [['--jmespath', 'a['], 2, 'JMESPath error at character 3'],
  [['--jq', '.items.a'], 1, '<stdin>: jq error: Cannot index array'],
  [['--jq', '.', 'missing.json'], 1, 'missing.json: Cannot be read'],
])('refuses %j with status %i', async ([args, status, cause], { expect }) => {
  const stderr = expect.stringContaining(cause);
  expect(await run(['query', ...args], BODY)).toEqual({ status, stdout: '', stderr });
});

test.concurrent.for([
  [['--jq', '-.items[1].s.b'], '-1\n'],
  [['--jmespath', 'items[0].n + `1`'], '9007199254740992\n'],
])('warns that %j computes in floating point', async ([args, stdout], { expect }) => {
  const stderr = expect.stringContaining('<stdin>: warning: Computed numbers use floating point');
  expect(await run(['query', ...args], BODY)).toEqual({ status: 0, stdout, stderr });
});

test('reads a large file, and the same from a pipe', async () => {
  const text = JSON.stringify({ items });
  const args = ['query', '--jsonpath', '$.items[*].id', '--lines'];
  const expected = { status: 0, stdout: ids, stderr: '' };
  expect(await run([...args, file('large.json', text)])).toEqual(expected);
  expect(await run(args, text)).toEqual(expected);
});

test('runs jq over piped JSON Lines, and names the line of a late error', async () => {
  const lines = items.map((item) => `${JSON.stringify(item)}\n`).join('');
  expect(await run(['query', '--jq', '.id'], lines)).toMatchObject({ status: 0, stdout: ids });
  const { status, stderr } = await run(['query', '--jq', '.id'], `${lines}{]\n`);
  expect([status, stderr]).toEqual([1, expect.stringMatching(/^<stdin>:30001:2: .*incomplete/s)]);
});

test('answers each record of a live pipe before the pipe ends', async () => {
  const { child, seen, ended } = start('query', '--jq', '.a');
  child.stdin.write('{"a":1}\n{"a"');
  await expect.poll(() => seen.stdout, { timeout: 10_000 }).toBe('1\n');
  child.stdin.end(':2}');
  expect(await ended).toEqual({ status: 0, stdout: '1\n2\n', stderr: '' });
});

test('converts other formats as format does', async () => {
  const csv = await run(['query', '--jsonpath', '$[*].b', '--raw', file('a.csv', 'a,b\n1,x\n')]);
  expect(csv).toEqual({ status: 0, stdout: 'x\n', stderr: 'a.csv: Converted from CSV.\n' });
  const gzip = await run(['query', '--jq', '.items[0].n'], gzipSync(BODY));
  expect(gzip).toMatchObject({ status: 0, stdout: '9007199254740993\n' });
  const strict = await run(['query', '--jq', '.', '--from', 'json'], '{"a":1,}');
  expect(strict).toMatchObject({ status: 1, stdout: '', stderr: expect.stringMatching(/:1:7: /) });
});
