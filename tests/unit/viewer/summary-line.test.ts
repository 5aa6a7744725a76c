import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { summaryOf } from '@/lib/document/summary';
import { columnsOf, summaryLine } from '@/lib/viewer/summary-line';
import { document } from '../support/arbitraries';
import { treeOf } from '../support/documents';

function lineOf(text: string, room: number, options?: object): string {
  const stretches = summaryLine(summaryOf(treeOf(text, options), 0), room);
  return stretches.map(({ lead, value }) => lead + (value ?? '')).join('');
}

test.each([
  ['[4.9, 52.3]', '4.9, 52.3'],
  ['{"a":1.0,"b":[1E400,-0],"c":{},"d":[ ]}', ' a: 1.0, b: [1E400, -0], c: {}, d: [] '],
  ['{"a b":null,"":true,"k":1,"k":2}', ' "a b": null, "": true, k: 1, k: 2 '],
  [String.raw`["caf\u00e9\n","\u202e"]`, String.raw`"café\n", "\u202e"`],
  ['[[[[1]]]]', '[[[1]]]'],
])('shows %s whole where it just fits', (text, line) => {
  expect(lineOf(text, line.length)).toBe(line);
  expect(lineOf(text, line.length - 1)).not.toBe(line);
});

test('shortens strings, and fills the room', () => {
  const user = '{"id":1,"name":"Ann","email":"ann@a-long-domain.example","age":31}';
  expect(lineOf(user, 42)).toBe(' id: 1, name: "Ann", email: "ann@a-l…", … ');
});

test('keeps every digit of a number, or leaves the number out', () => {
  expect(lineOf('[9007199254740993,9007199254740995]', 30)).toBe('9007199254740993, …');
  expect(lineOf('[9007199254740993]', 10)).toBe('');
  expect(lineOf(`{"n":${'7'.repeat(500)},"m":1}`, 600)).toBe(' m: 1, … ');
});

test('gives identifying members their room, however late they come', () => {
  const filler = Array.from({ length: 150 }, (_, at) => `"field${at}":${at}`);
  const text = `{${filler},"Name":"Ann","id":7}`;
  expect(lineOf(text, 36)).toBe(' field0: 0, Name: "Ann", id: 7, … ');
  expect(lineOf(text, 12)).toBe(' id: 7, … ');
});

test('opens inner containers with the room that is left', () => {
  const feature = `{"type":"Feature","properties":{"area":12345678,"name":"Oslo"},"at":[1,2]}`;
  expect(lineOf(feature, 44)).toBe(' type: "Feature", properties: {…}, at: […] ');
  expect(lineOf(feature, 62)).toBe(
    ' type: "Feature", properties: { name: "Oslo", … }, at: [1, 2] ',
  );
});

test('shows the first items of an array in full, and not the brackets of many', () => {
  const ring = JSON.stringify([Array.from({ length: 500 }, (_, at) => [at, 0.5])]);
  expect(lineOf(ring, 26)).toBe('[[0, 0.5], [1, 0.5], …]');
  expect(lineOf('['.repeat(5000) + ']'.repeat(5000), 150)).toBe('[…]');
});

test('cuts between characters and escapes, and counts wide ones twice', () => {
  expect(lineOf(`["${'😀'.repeat(200)}"]`, 10)).toBe('"😀😀😀…"');
  expect(lineOf(`["${'\\n'.repeat(200)}"]`, 10)).toBe(String.raw`"\n\n\n…"`);
});

test('isolates right-to-left text', () => {
  expect(lineOf('["سلام",7]', 40)).toBe('"\u2068سلام\u2069", 7');
});

test('never passes its room, and says so when it leaves anything out', () => {
  const property = fc.property(document, fc.integer({ min: 0, max: 120 }), ({ text }, room) => {
    fc.pre(treeOf(text).row(0).part === 'open');
    const line = lineOf(text, room);
    expect(columnsOf(line)).toBeLessThanOrEqual(room);
    if (line !== '' && !line.includes('…')) expect(line).toBe(lineOf(text, 10_000));
  });
  fc.assert(property, { seed: 1, numRuns: 200 });
});

test('reads three blocks at most of a container of any size', () => {
  const members = Array.from({ length: 100 }, (_, at) => `"k${at}":[${'1,'.repeat(500)}1]`);
  const tree = treeOf(`{${members}}`, { spacing: 256 });
  const read = vi.spyOn(tree.source, 'read');
  expect(summaryOf(tree, 0)).toMatchObject({ cut: true, members: [{ key: '"k0"' }, {}] });
  expect(read.mock.calls.length).toBeLessThanOrEqual(3);
});
