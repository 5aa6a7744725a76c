import { expect, test } from 'vitest';
import { editableText, lineEndingOf, positionOf } from '@/components/workbench/editor-text';

test.each([
  ['two-byte', '"é"x', 4, 3],
  ['astral', '"😀"x', 6, 4],
  ['CRLF', '[\r\n1\r\nx', 6, 4],
  ['lone CR', '[\r1\rx', 4, 4],
  ['byte order mark', '\uFEFFx', 3, 1],
])('finds the editor position of a byte after %s text', async (_kind, text, offset, position) => {
  expect(await positionOf(new Blob([text]), offset)).toBe(position);
});

test('keeps a byte order mark and line endings in the text', async () => {
  expect(await editableText(new Blob(['\uFEFF[\r\n]']))).toEqual({ text: '\uFEFF[\r\n]' });
});

test('keeps bytes that are not UTF-8 out of the editor', async () => {
  const latin1 = new Blob([Uint8Array.of(0x22, 0xe9, 0x22)]);
  expect(await editableText(latin1)).toEqual({ reason: 'not-utf8' });
});

test('takes up to 2 MB', async () => {
  expect((await editableText(new Blob([' '.repeat(2_000_000)]))).reason).toBeUndefined();
  expect((await editableText(new Blob([' '.repeat(2_000_001)]))).reason).toBe('large');
});

test.each([
  ['[\r\n1\n]', '\r\n'],
  ['[\n1\r\n]', '\n'],
  ['[]', '\n'],
])('writes edits to %j with its first line ending', (text, ending) => {
  expect(lineEndingOf(text)).toBe(ending);
});
