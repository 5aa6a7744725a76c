import { expect, test } from 'vitest';
import { WINDOW_SIZE } from '@/lib/network/blob-windows';
import { MAX_SEARCH_LENGTH, searchBodies } from '@/lib/network/body-search';
import { sampleRequest } from './sample-request';

const withBody = (text: string) => sampleRequest({ body: new Blob([text]) });

async function collect(...args: Parameters<typeof searchBodies>) {
  const matches = [];
  for await (const match of searchBodies(...args)) matches.push(match);
  return matches;
}

async function offsets(body: string, text: string) {
  return (await collect([withBody(body)], text)).map(({ offset }) => offset);
}

test.each([
  ['["é","CAFÉ"]', 'café', [7]],
  ['"caf\\u00E9 caf\\u00c9"', 'Café', [1, 11]],
  ['"ПРИВЕТ"', 'привет', [1]],
  ['"οδος"', 'ΟΔΟΣ', [1]],
  ['"😀 \\ud83d\\uDE00"', '😀', [1, 6]],
  ['"a\\/b a/b"', 'a/b', [1, 6]],
  ['"C:\\\\x"', 'c:\\x', [1]],
  ['"\\u00e9"', '\\u00e9', [1]],
  ['"\\\\u00e9"', 'é', []],
  ['"say \\"hi\\""', '"hi"', [5]],
  ['"abc a.c"', 'a.c', [5]],
  ['aaaaa', 'aa', [0, 2]],
  ['\\'.repeat(200), `${'\\'.repeat(60)}x`, []],
  ['abc', '', []],
])('in %s, %s is at the byte offsets %j', async (body, text, expected) => {
  expect(await offsets(body, text)).toEqual(expected);
});

test('finds a match once, wherever a large body is cut for reading', async () => {
  for (let start = WINDOW_SIZE - 12; start <= WINDOW_SIZE + 1; start++) {
    expect(await offsets(`${' '.repeat(start)}é\\u00e9é `, 'ÉÉ')).toEqual([start]);
  }
});

test('names the request, skips missing bodies, and cuts excerpts between characters', async () => {
  const request = withBody(`${'日'.repeat(20)}\n  Key!${'本'.repeat(40)}`);
  const dropped = sampleRequest({ body: { missing: 'over-budget' } });
  const excerpt = { before: `${'日'.repeat(9)} `, match: 'Key', after: `!${'本'.repeat(31)}` };
  expect(await collect([dropped, request], 'key')).toEqual([
    { request, offset: 63, length: 3, excerpt },
  ]);
});

test('stops when aborted', async () => {
  const controller = new AbortController();
  const matches = searchBodies([withBody('a a'), withBody('a')], 'a', controller.signal);
  expect((await matches.next()).done).toBe(false);
  controller.abort();
  expect((await matches.next()).done).toBe(true);
});

test('searches for text up to the limit, and refuses more', async () => {
  const longest = 'é'.repeat(MAX_SEARCH_LENGTH);
  expect(await offsets(longest, longest)).toEqual([0]);
  await expect(offsets('', `${longest}é`)).rejects.toThrow('limited to 500');
});
