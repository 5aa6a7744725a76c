import { expect, test } from 'vitest';
import { plotOf } from '@/lib/tools/table/plot';
import { findColumns, labelOf, MAX_COLUMNS } from '@/lib/tools/table/columns';
import { findRecords } from '@/lib/tools/table/records';
import { seriesOf } from '@/lib/tools/table/series';
import { Table } from '@/lib/tools/table/table';
import { parseValue } from '@/lib/tools/value/parse';

const ALL = { from: 0, to: Infinity };

function open(text) {
  const records = findRecords(parseValue(text).value)!;
  const { columns, capped } = findColumns(records.items);
  const table = new Table(records, columns);
  const rows = (arrangement = {}) =>
    table.rows({ filter: '', ...arrangement }, ALL, [...columns.keys()]).items;
  return {
    table,
    capped,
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
  const { table } = open('{"few":[1],"in":{"many":[{"a":{"b":1}},{}]}}');
  expect(table.path(0, 0)).toEqual(['in', 'many', 0, 'a', 'b']);
  expect(table.path(1, 0)).toEqual(['in', 'many', 1]);
  expect(findRecords(parseValue('{"a":{"b":1}}').value)).toBeUndefined();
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
  const deep = open(`[${'{"a":'.repeat(10_000)}1${'}'.repeat(10_000)}]`);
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
  const series = seriesOf([-Number.MAX_VALUE, Number.MAX_VALUE], 2);
  expect(plotOf(series, 'line', 4, 10).path).toBe('M1 10L1 10L3 0L3 0');
});
