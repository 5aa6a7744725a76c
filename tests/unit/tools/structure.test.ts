import fc from 'fast-check';
import JSZip from 'jszip';
import Papa from 'papaparse';
import { expect, test, vi } from 'vitest';
import { oddityOf, summaryOf } from '@/components/viewer/structure/wording';
import { readPointer } from '@/lib/document/read-path';
import { complete } from '@/lib/tools/resumable';
import { Inferrer } from '@/lib/tools/shape/infer';
import { arrange } from '@/lib/tools/structure/arrange';
import { COLUMNS, typesOf } from '@/lib/tools/structure/cells';
import * as csv from '@/lib/tools/structure/csv';
import { digestOf } from '@/lib/tools/structure/digest';
import * as docx from '@/lib/tools/structure/docx';
import { rowsIn, shelve } from '@/lib/tools/structure/shelf';
import { survey } from '@/lib/tools/structure/survey';
import { seeded } from '../support/arbitraries';
import { cursorOf } from '../support/documents';

const surveyOf = (text, options?, base = []) =>
  survey(complete(new Inferrer(cursorOf(text, options), options).read()), base);
const ORDERS = `{"orders":[
  {"id":9007199254740993,"tags":[],"note":null},
  {"id":2,"tags":["a","b","c"],"note":"late"},
  {"id":3,"tags":["a"],"note":null,"a/b":1.0},
  {"id":4,"tags":[],"note":null}
]}`;
const WORDING = {
  title: 'Title',
  paragraphs: ['<b>&'],
  headings: [...COLUMNS],
  ...{ yes: 'yes', no: 'no' },
};

test('lists each path with its types, bytes and first value', () => {
  const { rows } = surveyOf(ORDERS);
  expect(rows.map((row) => [row.path, row.pointer, typesOf(row)])).toEqual([
    ['$', '', 'object'],
    ['$.orders', '/orders', 'array'],
    ['$.orders[*]', '/orders/0', 'object'],
    ['$.orders[*].id', '/orders/0/id', 'integer'],
    ['$.orders[*].tags', '/orders/0/tags', 'array'],
    ['$.orders[*].tags[*]', '/orders/1/tags/0', 'string'],
    ['$.orders[*].note', '/orders/0/note', 'null 75%, string 25%'],
    ["$.orders[*]['a/b']", '/orders/2/a~1b', 'float'],
  ]);
  expect(rows[3]).toMatchObject({ preview: '9007199254740993, 2, 3', bytes: 19 });
  expect(rows[4].lengths).toEqual({ least: 0, most: 3, mean: 1 });
  expect(rows[6]).toMatchObject({ nullable: true, presence: undefined });
  expect(rows[7]).toMatchObject({ presence: 0.25, preview: '1.0', offset: ORDERS.indexOf('1.0') });
});

test('gives a pointer and an offset that lead to the same value', () => {
  fc.assert(
    fc.property(fc.jsonValue(), (value) => {
      const bytes = Buffer.from(JSON.stringify(value));
      for (const { pointer, offset } of surveyOf(bytes).rows) {
        const found = (readPointer(pointer) ?? []).reduce((node, step) => node[step], value);
        const text = Buffer.from(JSON.stringify(found));
        expect(bytes.subarray(offset, offset + text.length)).toEqual(text);
      }
    }),
    seeded(200),
  );
});

test('starts paths at a chosen node, and at the records of JSON Lines', () => {
  const last = (text, base?) => surveyOf(text, {}, base).rows.at(-1);
  expect(last('{"a":1}', ['x', 2])).toMatchObject({ path: '$.x[2].a', pointer: '/x/2/a' });
  expect(last('{}\n{"a":1}')).toMatchObject({ path: '$[*].a', pointer: '/1/a' });
});

test('counts offsets and the size from a chosen node', () => {
  const { rows, overview } = surveyOf('{"x":1,"y": [true] }', { root: 12, isPart: true });
  expect(rows.map(({ offset }) => offset)).toEqual([0, 1]);
  expect(overview.statistics.size).toBe('[true]'.length);
});

test('says when paths were left out', () => {
  const { rows, overview } = surveyOf('{"a":1,"b":2,"c":3}', { maxPaths: 3 });
  expect(rows).toHaveLength(3);
  expect(summaryOf(overview)).toBe('This is an object with at least 2 keys: "a", "b".');
  expect(overview.capped).toBe(true);
});

test('takes 10,000 levels of nesting, and shortens their paths', async () => {
  const found = surveyOf(`${'{"a":['.repeat(5000)}7${']}'.repeat(5000)}`);
  const rows = await rowsIn(shelve(found));
  expect(rows).toHaveLength(10_001);
  expect(rows.at(-1)).toMatchObject({ preview: '7', offset: 30_000 });
  expect(rows.at(-1).path).toMatch(/^\$\.a\[\*\].{94}….{295}\.a\[\*\]$/);
  expect(found.overview.oddities.map(oddityOf)).toEqual([expect.stringContaining('10,000 levels')]);
  expect(digestOf(rows)).toMatch(/^\$: object e.g. {"a"}\n\$\.a: array\n[^]{3000,4000}$/);
});

test('passes over a long string unread, wherever its escapes fall', () => {
  for (const lead of ['', 'x']) {
    const [key, value] = ['k'.repeat(1.1e6), `"${lead}${'\\"'.repeat(2e6)}"`];
    const text = `{"long":${value},"${key}a":1,"${key}b":2}`;
    const cursor = cursorOf(text);
    const read = vi.spyOn(cursor.source, 'read');
    const { rows } = survey(complete(new Inferrer(cursor).read()), []);
    const longestRead = Math.max(...read.mock.calls.map(([start, end]) => end - start));
    expect(rows.map((row) => row.bytes)).toEqual([text.length, value.length, 1, 1]);
    expect(longestRead).toBeLessThan(1.2e6);
  }
});

test.each([
  ['{}', 'This is an empty object.'],
  ['[]', 'This is an empty array.'],
  ['1.5', 'This is a single number.'],
  ['[1,2.5]', 'This is an array of 2 numbers.'],
  ['"a"\n1\n', 'These are JSON Lines: 2 items.'],
  [
    ORDERS,
    'This is an object with 1 key: "orders". Its largest array, $.orders, holds 4 objects and takes 94% of the bytes. ' +
      'The objects there have 4 different fields: "id", "tags", "note", "a/b". 1 field is sometimes missing: "a/b". ' +
      '1 field can be null: "note". Values are nested up to 4 levels deep.',
  ],
])('explains %s', (text, summary) => {
  expect(summaryOf(surveyOf(text).overview)).toBe(summary);
});

test('names oddities with their paths, and finds none in regular data', () => {
  const odditiesOf = (text) =>
    surveyOf(text).overview.oddities.map(({ code, examples }) => [
      code,
      ...examples.map((row) => row.path),
    ]);
  expect(
    odditiesOf('[{"id":1,"unitPrice":null,"URL":"7"},{"id":1.5,"unitPrice":2,"URL":"x"}]'),
  ).toEqual([]);
  expect(
    odditiesOf('[{"userId":1,"unit_price":"9.50"},{"userId":"x","k":1,"k":9007199254740993}]'),
  ).toEqual([
    ['mixedTypes', '$[*].userId'],
    ['numericStrings', '$[*].unit_price'],
    ['wideIntegers', '$[*].k'],
    ['duplicateKeys', '$[*].k'],
    ['mixedCasing', '$[*].userId', '$[*].unit_price'],
  ]);
});

test('filters by path, pointer, type and preview, and orders by size', () => {
  const { rows } = surveyOf(ORDERS);
  const paths = (filter, order = 'document') =>
    arrange(rows, { filter, order }).map((row) => row.path);
  expect(paths('LATE')).toEqual(['$.orders[*].note']);
  expect(paths('float')).toEqual(paths('/2/'));
  expect(paths('float')).toEqual(["$.orders[*]['a/b']"]);
  expect(paths('string', 'size')).toEqual(['$.orders[*].note', '$.orders[*].tags[*]']);
});

test('writes CSV that reads back, with a would-be formula as text', async () => {
  const { rows } = surveyOf('[{"a,\\"\\n":-1},{"a,\\"\\n":-2},{}]');
  const { data } = Papa.parse(await csv.write(rows, WORDING).text(), { header: true });
  expect(data[2]).toMatchObject({
    pointer: '/0/a,"\n',
    optional: 'yes',
    bytes: '4',
    preview: "'-1, -2",
  });
});

test('writes a DOCX table whose text is escaped, without what XML forbids', async () => {
  const file = await docx.write(surveyOf('{"<w:p>\\u0000\\ud800\\uffff":1}').rows, WORDING);
  const zip = await JSZip.loadAsync(await file.arrayBuffer());
  const xml = await zip.file('word/document.xml').async('string');
  expect(xml.match(/<w:tr>/g)).toHaveLength(3);
  expect(xml).toContain('&lt;b&gt;&amp;');
  expect(xml).toContain(String.raw`/&lt;w:p&gt;\u0000\ud800\uffff`);
  expect(xml).not.toMatch(/[\p{Cc}\uffff]/u);
});
