import { expect, test } from 'vitest';
import { decodeString } from '@/lib/document/path';
import { countLines, LINES_LIMIT, readForLines } from '@/lib/viewer/string-lines';
import { treeOf } from '../support/documents';

test.each([
  [String.raw`"a\nb\r\nc\u000Ad"`, 4],
  [String.raw`"a\n\nb\n"`, 3],
  [String.raw`"a line of a notebook\n"`, 1],
  [String.raw`"C:\\new"`, 1],
])('%s has %d lines', (text, lines) => {
  expect(countLines(treeOf(text).row(0).value)).toBe(lines);
});

test('reads a string that its row cuts, up to the limit', async () => {
  const read = async (value: string) => {
    const text = JSON.stringify([1, value]);
    return readForLines(new Blob([text]), treeOf(text).row(2).value);
  };
  const trace = 'é at line\n'.repeat(1000);
  expect(decodeString(await read(trace))).toBe(trace);
  const long = await read('\n'.repeat(LINES_LIMIT));
  expect([long.cut, decodeString(long).length]).toEqual([true, LINES_LIMIT / 2 - 1]);
});
