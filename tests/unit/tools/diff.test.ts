import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { compare } from '@/lib/tools/diff/compare';
import { readPatterns } from '@/lib/tools/diff/ignore';
import { compareLines } from '@/lib/tools/diff/line-rows';
import { writePatch } from '@/lib/tools/diff/patch';
import { rowsOf } from '@/lib/tools/diff/value-rows';
import { parseValue } from '@/lib/tools/value/parse';
import { seeded } from '../support/arbitraries';

const textOf = (value) => (typeof value === 'string' ? value : JSON.stringify(value));

function diff(left, right, { keys = [], ignore = '' } = {}) {
  const [before, after] = [left, right].map((it) => parseValue(textOf(it)).value);
  const { root } = compare(before!, after!, { keys, ignore: readPatterns(ignore).patterns });
  const text = [...writePatch(root)].join('');
  return { text, patch: JSON.parse(text), rows: rowsOf(root) };
}

/** RFC 6902, written from its text, on plain objects. It shares nothing with the product. */
function applyPatch(document, patch) {
  const holder = { root: structuredClone(document) };
  function find(pointer, mustExist) {
    const steps = `root${pointer}`
      .split('/')
      .map((it) => it.replace(/~1/g, '/').replace(/~0/g, '~'));
    const last = steps.pop()!;
    const parent = steps.reduce((node, step) => node[step], holder);
    if (mustExist && !Object.hasOwn(parent, last)) throw new Error(`No ${pointer}`);
    if (Array.isArray(parent) && !(Number(last) <= parent.length)) throw new Error(`No ${pointer}`);
    return [parent, last];
  }
  function remove(pointer) {
    const [parent, last] = find(pointer, true);
    const value = parent[last];
    if (Array.isArray(parent)) parent.splice(Number(last), 1);
    else delete parent[last];
    return value;
  }
  for (const { op, path, from, value } of patch) {
    if (op === 'remove' || op === 'replace') remove(path);
    if (op === 'remove') continue;
    const added = op === 'move' ? remove(from) : value;
    const [parent, last] = find(path, false);
    if (Array.isArray(parent)) parent.splice(Number(last), 0, added);
    else parent[last] = added;
  }
  return holder.root;
}

const shown = (rows) =>
  rows.page(0, 1000).items.map(({ status, left, right, hidden }) => {
    const cells = [left, right].map((it) => (it ? `${it.label ?? ''} ${it.text}`.trim() : '-'));
    return hidden ? `${hidden} hidden` : `${status} ${cells.join(' | ')}`;
  });

// Few keys and scalars, so that two values have much in common.
const { value } = fc.letrec((tie) => ({
  value: fc.oneof(
    { maxDepth: 3 },
    fc.constantFrom(0, 1, 2, 'a', '1', null, true),
    fc.array(tie('value'), { maxLength: 7 }),
    fc.dictionary(fc.constantFrom('id', 'a', '', 'a/b', '~1'), tie('value'), {
      noNullPrototype: true,
    }),
  ),
}));
const record = fc.record({ id: fc.nat(6), a: value }, { noNullPrototype: true });
const records = fc.array(fc.oneof(record, record, value), { maxLength: 10 });
const pair = fc.oneof(
  fc.tuple(value, value),
  fc.tuple(records, records),
  fc
    .tuple(records, records)
    .chain(([kept, added]) =>
      fc.tuple(fc.constant(kept), fc.shuffledSubarray([...kept, ...added])),
    ),
);

describe('the patch', () => {
  test('turns the left into the right, aligned by content or by key', () => {
    const property = fc.property(pair, fc.subarray(['id']), ([left, right], keys) => {
      const { patch, rows } = diff(JSON.stringify(left), JSON.stringify(right), { keys });
      expect(applyPatch(JSON.parse(JSON.stringify(left)), patch)).toEqual(right);
      expect(rows.changes).toBe(patch.length);
      const { total, items } = rows.page(0, Infinity);
      expect(items.filter((row) => row.left || row.right || row.hidden)).toHaveLength(total);
    });
    fc.assert(property, seeded(600));
  });

  test('turns the left into the right in all but what is ignored', () => {
    const without = (it) =>
      JSON.parse(JSON.stringify(it, (key, member) => (key === 'a' ? undefined : member)));
    const property = fc.property(pair, fc.subarray(['id']), ([left, right], keys) => {
      const [before, after] = [JSON.stringify(left), JSON.stringify(right)];
      const { patch } = diff(before, after, { keys, ignore: '$..a' });
      expect(without(applyPatch(JSON.parse(before), patch))).toEqual(without(right));
      expect(patch.filter(({ path }) => path.split('/').includes('a'))).toEqual([]);
    });
    fc.assert(property, seeded(300));
  });

  test('is right for long arrays of few distinct items', () => {
    const long = fc.array(fc.nat(5), { minLength: 600, maxLength: 900 });
    const property = fc.property(long, long, (left, right) => {
      expect(applyPatch(left, diff(left, right).patch)).toEqual(right);
    });
    fc.assert(property, seeded(8));
  });

  test('spells numbers as the right does', () => {
    expect(diff('{"a":9007199254740992}', '{"a":9007199254740993,"b":[1.50,1E400]}').text).toBe(
      '[\n  {"op":"replace","path":"/a","value":9007199254740993},\n' +
        '  {"op":"add","path":"/b","value":[1.50,1E400]}\n]\n',
    );
  });
});

describe('comparing', () => {
  test.each([
    ['key order', '[{"a":1,"b":2}]', '[{"b":2,"a":1}]'],
    ['the spelling of numbers', '[1.0,100,-0,1e400]', '[1,1e2,0,10e399]'],
    ['escapes', '"\\u0061"', '"a"'],
    ['all but the last of duplicate keys', '{"a":1,"a":2}', '{"a":2}'],
  ])('disregards %s', (_, left, right) => expect(diff(left, right).patch).toEqual([]));

  test('aligns items that are equal but written differently', () => {
    const { patch } = diff('[{"a":1.0,"b":2},1e2]', '[null,{"b":2,"a":1},100,null]');
    expect(patch.map(({ op, path }) => op + path)).toEqual(['add/0', 'add/3']);
  });

  test('finds an insertion among records that have all been edited', () => {
    const user = (name, seen) => ({ seen, name });
    const { patch } = diff(
      [user('a', 1), user('b', 1)],
      [user('x', 2), user('a', 2), user('b', 2)],
    );
    expect(patch.map(({ op, path }) => op + path)).toEqual([
      'add/0',
      'replace/1/seen',
      'replace/2/seen',
    ]);
  });

  test('by key, follows a record that moved and changed, and never pairs different keys', () => {
    const left = [{ id: 1, n: 0 }, { id: 2 }, { id: 3 }, { id: 4 }];
    const right = [{ id: 2 }, { id: 3 }, { id: 5 }, { id: 1, n: 1 }];
    expect(diff(left, right, { keys: ['id'] }).patch).toEqual([
      { op: 'remove', path: '/3' },
      { op: 'add', path: '/3', value: { id: 5 } },
      { op: 'move', from: '/0', path: '/3' },
      { op: 'replace', path: '/3/n', value: 1 },
    ]);
  });

  test.each([
    '/l/*/t',
    '/**/t',
    '$.l[*].t',
    '$..t',
    'l.*.t',
    '.l[].t',
    'json.l[0]["t"], /x',
    "..['t']",
  ])('ignores %s', (ignore) => {
    const { patch } = diff({ l: [{ t: 1, u: 1 }] }, { l: [{ t: 2, u: 2 }] }, { ignore });
    expect(patch).toEqual([{ op: 'replace', path: '/l/0/u', value: 2 }]);
  });

  test.each(['$.a[', '/a~2', '$..', '$', 'a[-1]', 'a.*b'])('refuses to ignore %s', (path) => {
    expect(readPatterns(`/fine, ${path}`)).toEqual({ fault: path });
  });

  test.each([
    ['[0,', ']', '/1'],
    ['{"a":', '}', '/a'],
  ])('reaches a change under 10,000 levels of %s', (open, close, step) => {
    const nest = (leaf) => open.repeat(10_000) + leaf + close.repeat(10_000);
    const { patch, rows } = diff(nest(1), nest(2));
    expect(patch).toEqual([{ op: 'replace', path: step.repeat(10_000), value: 2 }]);
    expect(rows.page(rows.placeOf(0).row, 1).items[0]!.right).toMatchObject({
      depth: 10_000,
      text: '2',
    });
    const whole = diff('null', nest(1)).rows;
    expect(whole.page(whole.page(0, 0).total - 2, 1).items[0]!.right).toMatchObject({
      depth: 1,
      text: close,
    });
  });

  test('finds just the edits in 30,000 records, and moves all but one when they are reversed', () => {
    const left = Array.from({ length: 30_000 }, (_, id) => ({ id, n: 0 }));
    const right = left
      .filter(({ id }) => id % 100 !== 7)
      .map(({ id }) => ({ id, n: id % 100 ? 0 : 1 }));
    expect(diff(left, right).rows.counts).toEqual({
      added: 0,
      removed: 300,
      changed: 300,
      moved: 0,
    });
    expect(diff(left, left.toReversed(), { keys: ['id'] }).patch).toHaveLength(29_999);
  });
});

describe('the rows', () => {
  test('fold a long unchanged run, and unfold it and the containers in it', () => {
    const run = [0, 1, 2, [3], 4, 5, 6, 7];
    const { rows } = diff([...run, 'x'], [...run, 'y', { k: [] }]);
    expect(shown(rows).slice(3)).toEqual([
      'same 2 2 | 2 2',
      '2 hidden',
      'same 5 5 | 5 5',
      'same 6 6 | 6 6',
      'same 7 7 | 7 7',
      'changed 8 "x" | 8 "y"',
      'added - | 9 {',
      'added - | "k" []',
      'added - | }',
      'same ] | ]',
    ]);
    rows.unfold(4);
    rows.unfold(4);
    expect(shown(rows).slice(4, 8)).toEqual([
      'same 3 [ | 3 [',
      'same 0 3 | 0 3',
      'same ] | ]',
      'same 4 4 | 4 4',
    ]);
    expect(rows.placeOf(1)).toEqual({ row: 12, path: [9] });
  });

  test('show and mark the difference in a long string, in whole characters', () => {
    const long = (middle) => [`${'a'.repeat(5000)}${middle}${'b'.repeat(5000)}`];
    const { text, mark } = diff(long('😀'), long('😁')).rows.page(1, 1).items[0]!.right!;
    expect(text.slice(...mark!)).toBe('😁');
    expect(text).toMatch(/^…a+😁b+…$/u);
  });

  test('of a line diff face lines that differ in white space', () => {
    expect(shown(compareLines('{\n"a":1,\r\n\n  "b": 2\n}', '{\n  "a": 1,\n  "b": 2\n}'))).toEqual([
      'same 1 { | 1 {',
      'changed 2 "a":1,␍ | 2   "a": 1,',
      'removed 3 | -',
      'same 4   "b": 2 | 3   "b": 2',
      'same 5 } | 4 }',
    ]);
  });
});
