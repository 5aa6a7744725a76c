import { expect, test } from 'vitest';
import { sourceOf } from '@/lib/document/source';
import { PIECE_SIZE, TextLines } from '@/lib/document/text-lines';
import { bytesOf, finished } from '../support/documents';

function linesOf(text) {
  const lines = new TextLines(sourceOf(bytesOf(text)));
  finished(lines.countTo(Infinity));
  return lines;
}

test('gives every line back whole and numbered, long ones in pieces', () => {
  const source = Array.from({ length: 3000 }, (_, at) =>
    at % 500 === 7 ? '日本😀'.repeat(40_000 + at) : 'é,'.repeat((at * 37) % 1500),
  );
  const rows = linesOf(source.join('\r\n')).rows(0, Infinity);
  const joined = [];
  for (const { text, line, continued } of rows) {
    joined[line - 1] = (continued ? joined[line - 1] : '') + text;
  }
  expect(joined).toEqual(source);
  expect(rows.filter((row) => row.end - row.start > PIECE_SIZE)).toEqual([]);
});

test('finds and marks a byte far into the text', () => {
  const lines = linesOf(`${'line\n'.repeat(200_000)}é😀?\n`);
  const offset = 1_000_000 + 6;
  const [before, row] = lines.rows(lines.indexOf(offset) - 1, 2, offset);
  expect(row).toMatchObject({ text: 'é😀?', line: 200_001, mark: 3 });
  expect(before.mark).toBeUndefined();
});

test('marks the end of the text on its last row', () => {
  const lines = linesOf('[\n1,');
  expect(lines.rows(lines.indexOf(4), 1, 4)).toMatchObject([{ text: '1,', mark: 2 }]);
});
