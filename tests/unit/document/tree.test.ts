import { expect, test } from 'vitest';
import { findDuplicates } from '@/lib/document/duplicates';
import { Tree } from '@/lib/document/tree';
import { bytesOf, finished, indexed, treeOf } from '../support/documents';

test('reads only a few blocks of a document with a huge string in it', () => {
  const bytes = bytesOf(`{"big":"${'x'.repeat(5_000_000)}","next":1}`);
  let total = 0;
  const read = (start, end) => ((total += end - start), bytes.subarray(start, end));
  const tree = new Tree({ size: bytes.length, read }, indexed(bytes).index);
  expect(tree.row(1).value).toMatchObject({ start: 7, end: 5_000_009, cut: true });
  expect(tree.row(2).key.text).toBe('"next"');
  expect(total).toBeLessThan(100_000);
});

test.each(['é', '😀', '\\n', '\\\\', '\\u00e9', '\\ud83d\\ude00'])(
  'cuts a long string between one %s and the next',
  (unit) => {
    for (let shift = 0; shift < 12; shift++) {
      const start = `"${'a'.repeat(shift)}`;
      const { text } = treeOf(`${start}${unit.repeat(3000)}"`).row(0).value;
      expect(text.slice(start.length).replaceAll(unit, '')).toBe('');
      expect(bytesOf(text).length).toBeGreaterThan(4096 - 13);
    }
  },
);

test.each(['42', '"x"', 'null', '[]'])('makes one row of a lone %s', (text) => {
  expect(indexed(text).index.rows).toBe(1);
  expect(treeOf(text).row(0)).toMatchObject({ part: 'leaf', value: { text } });
});

test('finds the row that holds a byte', () => {
  const text = '{"a": [10, 20], "b": 30}';
  for (const spacing of [1, 8, 1000]) {
    const tree = treeOf(text, { spacing });
    const rows = ['{', '"a"', '0,', '20', ']', '"b"', '}'].map((part) =>
      tree.rowAt(text.indexOf(part)),
    );
    expect(rows).toEqual([0, 1, 2, 3, 4, 5, 6]);
  }
});

test('finds duplicate keys by their meaning, among members only', () => {
  const tree = treeOf('{"a":1,"b":{"a":2},"\\u0061":3,"c":4}');
  expect([...finished(findDuplicates(tree, 0))]).toEqual([1, 5]);
});

test('finds the one duplicate among 200,000 keys', () => {
  const members = Array.from({ length: 200_000 }, (_, at) => `"${(at * 7919).toString(36)}":0`);
  const tree = treeOf(`{${members.join()},"0":1}`);
  expect([...finished(findDuplicates(tree, 0))]).toEqual([1, 200_001]);
});
