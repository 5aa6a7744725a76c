import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { complete } from '@/lib/tools/resumable';
import {
  extendColumns,
  findColumns,
  labelOf,
  MAX_COLUMNS,
  sampleColumns,
} from '@/lib/tools/table/columns';
import { copyCells } from '@/lib/tools/table/copy';
import { plotOf } from '@/lib/tools/table/plot';
import { findRecords } from '@/lib/tools/table/records';
import { seriesOf } from '@/lib/tools/table/series';
import { Table } from '@/lib/tools/table/table';
import { seeded } from '../support/arbitraries';
import { cursorOf } from '../support/documents';

const ALL = { from: 0, to: Infinity };
const scanner = new WebAssembly.Module(
  readFileSync(new URL('../../../wasm/build/search.wasm', import.meta.url)),
);

function open(text, options?) {
  const records = complete(findRecords(cursorOf(text, options)))!;
  const { columns, capped, duplicates } = complete(findColumns(records));
  const table = new Table(records, columns, scanner);
  const rows = (arrangement = {}) =>
    table.rows({ filter: '', ...arrangement }, ALL, [...columns.keys()]).items;
  return {
    records,
    table,
    capped,
    duplicates,
    labels: columns.map(({ path }) => labelOf(path)),
    texts: (arrangement = {}) =>
      rows(arrangement).map(({ cells }) => [...cells.values()].map((it) => it.text)),
    order: (arrangement) => rows(arrangement).map(({ record }) => record),
  };
}

const by = (column, descending = false) => ({ sort: { column, descending } });

test('unites keys, and tells a dotted key from a nested one, and missing from null', () => {
  const { labels, texts } = open('{"a":{"b":1.0},"a.b":null}\n{"":[1,{"x":"y"}],"a":{"c":-0}}');
  expect(labels).toEqual(['a.b', 'a.c', '"a.b"', '""']);
  expect(texts()).toEqual([
    ['1.0', '', 'null', ''],
    ['', '-0', '', '[1, {"x": "y"}]'],
  ]);
});

test('puts the columns that most records have first', () => {
  expect(
    open('[{"rare":1,"b":1,"a":1},{"some":1,"a":1,"b":1},{"some":1,"b":1,"a":1}]').labels,
  ).toEqual(['b', 'a', 'some', 'rare']);
});

test('quotes only the strings that could be misread', () => {
  const bare = ['Ann', '1 km', '1.2.3', 'True', 'say "hi"', 'C:\\new'];
  const quoted = ['1', '-1.5e3', '007', 'true', 'null', '', ' a', 'a ', '[]', '{}', '"a"', 'a\nb'];
  expect(open(JSON.stringify(bare)).texts().flat()).toEqual(bare);
  expect(open(JSON.stringify(quoted)).texts().flat()).toEqual(
    quoted.map((it) => JSON.stringify(it)),
  );
});

test('filters by one column', () => {
  const { order } = open('[{"a":"x","b":"y"},{"a":["Y"],"b":"x"},{"b":"y"}]');
  expect(order({ filter: 'y', filterColumn: 1 })).toEqual([1]);
});

test('gives columns to scalars and to the positions of arrays', () => {
  expect(open('[1,[2,3],{"0":4}]').labels).toEqual(['', '[0]', '[1]', '0']);
  expect(open('[{},{}]').texts()).toEqual([['{}'], ['{}']]);
});

test('uses the largest array in an object, and leads to a cell or else its record', () => {
  const text = '{"few":[1],"far":{"in":{"many":[0,0]}},"in":{"many":[{"a":{"b":7}},{}]}}';
  const { table, records } = open(text);
  expect(records.path).toEqual(['in', 'many']);
  expect(table.nodeOf(0, 0)).toBe(text.indexOf('7'));
  expect(table.nodeOf(1, 0)).toBe(text.indexOf('{}'));
  for (const none of ['{"a":{"b":1}}', '7'])
    expect(complete(findRecords(cursorOf(none)))).toBeUndefined();
});

test('sorts numbers exactly, and keeps equal ones in order in both directions', () => {
  const { order } = open('[9007199254740993,9007199254740992,1.0,2E400,1,1E400,-3]');
  expect(order(by(0))).toEqual([6, 2, 4, 1, 0, 5, 3]);
  expect(order(by(0, true))).toEqual([3, 5, 0, 1, 2, 4, 6]);
});

test('orders mixed types, with null and missing last in both directions', () => {
  const { order } = open('[{},{"a":null},{"a":[]},{"a":true},{"a":"B"},{"a":"a"},{"a":9}]');
  expect(order(by(0))).toEqual([6, 5, 4, 3, 2, 1, 0]);
  expect(order(by(0, true))).toEqual([2, 3, 4, 5, 6, 1, 0]);
});

test('filters on values at any depth, in either case, in the sorted order', () => {
  const { order } = open('[{"n":2,"t":["Émile"]},{"n":1.50,"émile":0},{"n":0,"t":"ÉMILE"}]');
  expect(order({ filter: 'émile' })).toEqual([0, 2]);
  expect(order({ filter: 'émile', ...by(0) })).toEqual([2, 0]);
  expect(order({ filter: '.50' })).toEqual([1]);
});

test('takes 10,000 levels, and says when columns are left out', () => {
  const deep = open(`[${'{"a":'.repeat(9999)}1${'}'.repeat(9999)}]`);
  expect(deep.labels).toEqual(['a.a.a.a.a.a.a.a']);
  expect(deep.texts({ filter: '1' })).toEqual([[`${'{"a": '.repeat(34).slice(0, 200)}…`]]);
  const wide = (count) => open(`[[${new Array(count).fill(0)}]]`);
  expect(wide(MAX_COLUMNS).capped).toBe(false);
  expect(wide(MAX_COLUMNS + 1).capped).toBe(true);
});

test('keeps both extremes of each stretch, and skips what a double cannot hold', () => {
  const { table } = open('[1,-50,2,"x",1E400,null,3,99,4]');
  expect(table.series({ filter: '' }, 0, 3)).toEqual({
    rows: 9,
    plotted: 6,
    stretches: [{ min: -50, max: 2 }, null, { min: 3, max: 99 }],
    extent: { min: -50, max: 99 },
  });
});

test('plots the widest range of doubles', () => {
  const series = seriesOf(2, (row) => (row ? 1 : -1) * Number.MAX_VALUE, 2);
  expect(plotOf(series, 'line', 4, 10).path).toBe('M1 10L1 10L3 0L3 0');
});

test('sorts and filters as arrays do, wherever the blocks of the index end', () => {
  const item = fc.record({
    n: fc.oneof(
      fc.integer({ min: -3, max: 3 }),
      fc.double({ noNaN: true, noDefaultInfinity: true }),
    ),
    s: fc.string({ unit: fc.constantFrom('a', 'B', 'é', '\n', ' '), maxLength: 4 }),
  });
  const compare = [(a, b) => Math.sign(a.n - b.n), (a, b) => a.s.localeCompare(b.s, 'en')];
  fc.assert(
    fc.property(
      fc.array(item, { minLength: 1, size: 'medium' }),
      fc.nat(1),
      fc.boolean(),
      (items, column, descending) => {
        const text = JSON.stringify(items.map(({ n, s }) => ({ n, s }))).replaceAll('B', '\\u0042');
        const { order } = open(text, { spacing: 16, stretchSize: 64 });
        const sorted = [...items.keys()].sort(
          (a, b) => (descending ? -1 : 1) * compare[column](items[a], items[b]),
        );
        expect(order(by(column, descending))).toEqual(sorted);
        expect(order({ ...by(column, descending), filter: 'Ab' })).toEqual(
          sorted.filter((at) => items[at].s.includes('aB')),
        );
      },
    ),
    seeded(60),
  );
});

test('filters across batches, and inside a record longer than one', () => {
  const items = Array.from({ length: 3000 }, (_, at) => [
    'x'.repeat(at === 1500 ? 2e6 : 300),
    at % 500 ? 0 : 'Hit',
  ]);
  const { order } = open(JSON.stringify(items));
  expect(order({ filter: 'hit' })).toEqual([0, 500, 1000, 1500, 2000, 2500]);
});

test('shows the last of duplicate keys, and counts them', () => {
  const { texts, duplicates } = open('[{"k":1,"k":2},{"k":3}]');
  expect([texts(), duplicates]).toEqual([[['2'], ['3']], 1]);
});

const RECORD = `{"a":"${'x'.repeat(1000)}"},`;
const LARGE = `[${RECORD.repeat(7900)}{"rare":1},${RECORD.repeat(99)}{"a":"end"}]`;

test('reads only the blocks of the rows that are asked for', () => {
  const { table, records } = open(LARGE);
  const read = vi.spyOn(records.cursor.source, 'read');
  const { total, items } = table.rows({ filter: '' }, { from: 4000, to: 4002 }, [0]);
  expect([total, items.map(({ record }) => record)]).toEqual([8001, [4000, 4001]]);
  expect(read.mock.calls.reduce((sum, [start, end]) => sum + end - start, 0)).toBeLessThan(200_000);
});

test('adds the columns that a sample missed after those that it found', () => {
  const { records } = open(LARGE);
  const sample = sampleColumns(records);
  const paths = ({ columns }) => columns.map(({ path }) => path);
  expect(paths(sample)).toEqual([['a']]);
  expect(paths(extendColumns(sample, complete(findColumns(records))))).toEqual([['a'], ['rare']]);
});

test('drops an unfinished filter for the next, and still answers for the one on screen', () => {
  const { table } = open(LARGE);
  expect(table.prepare({ filter: 'x' }, undefined, 0)).toBeLessThan(1);
  expect(table.rows({ filter: '' }, { from: 0, to: 1 }, []).total).toBe(8001);
  while (table.prepare({ filter: 'end' }, undefined, 0) < 1);
  expect(table.rows({ filter: 'end' }, ALL, []).items.map(({ record }) => record)).toEqual([8000]);
});

test('copies whole cells in the order shown, with formulas as text, up to a limit', async () => {
  const long = 'é'.repeat(300);
  const { table, records } = open(
    `[{"=a":2.0,"b":"${long}"},{"=a":-1,"b":"@x\\t"},{"b":{"c": [1]}}]`,
  );
  const request = {
    arrangement: { filter: '', ...by(1) },
    rows: { from: 0, to: 3 },
    columns: [1, 0],
    headings: ['=a', 'b'],
  };
  const { text, cells, notes } = copyCells(table, records.cursor, { ...request, limit: 1000 });
  expect(await text.text()).toBe(`'=a\tb\r\n-1\t"'@x\t"\r\n2.0\t${long}\r\n\t"{""c"":[1]}"`);
  expect([cells, notes]).toEqual([8, [['formulas', 2]]]);
  expect(copyCells(table, records.cursor, { ...request, limit: 600 })).toBeNull();
});
