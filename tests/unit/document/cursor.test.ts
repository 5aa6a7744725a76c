import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { RECORDS } from '@/lib/document/cursor/cursor';
import { chunkSizes, document, seeded, spacing, tokensOf } from '../support/arbitraries';
import { bytesOf, cursorOf } from '../support/documents';

const TOKEN = /"(?:[^"\\]|\\.)*"|[[\]{}]|[^\s,:[\]{}\ufeff]+/g;
const KINDS = { '{': 'object', '[': 'array', '"': 'string', t: 'boolean', f: 'boolean', n: 'null' };

/** The records of a text, by a walk over its tokens that shares nothing with the cursor. */
function naiveWalk(text) {
  const offsetOf = (index) => Buffer.byteLength(text.slice(0, index));
  const open = [{ children: [] }];
  let key;
  for (const { 0: token, index } of text.matchAll(TOKEN)) {
    const [start, end] = [offsetOf(index), offsetOf(index + token.length)];
    if (token === ']' || token === '}') open.pop().end = end;
    else if (open.at(-1).kind === 'object' && !key) key = { name: JSON.parse(token), start, end };
    else {
      const value = { kind: KINDS[token[0]] ?? 'number', start, end, key, children: [] };
      open.at(-1).children.push(value);
      if (token === '[' || token === '{') open.push(value);
      key = undefined;
    }
  }
  return open[0].children;
}

const within = (value) => [value, ...value.children.flatMap(within)];

function expectChildren(cursor, node, children) {
  const walked = [];
  for (let child = cursor.firstChild(node); child !== undefined;) {
    walked.push(child);
    child = cursor.nextSibling(child);
  }
  const starts = children.map(({ start }) => start);
  expect(walked).toEqual(starts);
  expect(cursor.lengthOf(node)).toBe(starts.length);
  const backwards = [starts.length + 1, starts.length, ...[...starts.keys()].reverse(), -1];
  expect(backwards.map((at) => cursor.childAt(node, at))).toEqual(
    backwards.map((at) => starts[at]),
  );
}

function expectValue(cursor, bytes, value) {
  const { kind, start, end, key, children } = value;
  expect([cursor.kindOf(start), cursor.endOf(start)]).toEqual([kind, end]);
  expect(cursor.textOf(start)).toBe(Buffer.from(bytes.subarray(start, end)).toString());
  if (key) expect({ name: cursor.keyOf(start), ...cursor.keyRangeOf(start) }).toEqual(key);
  if (key) expect(cursor.keySize).toBe(key.end - key.start);
  expect(children.map((child) => cursor.nodeFrom(child.end))).toEqual(
    children.map((_, at) => children[at + 1]?.start),
  );
  expectChildren(cursor, start, children);
  const names = ['a', '', ...children.flatMap((child) => child.key?.name ?? [])];
  const lastWith = (name) => children.findLast((child) => child.key?.name === name)?.start;
  expect(names.map((name) => cursor.member(start, name))).toEqual(names.map(lastWith));
}

function containersIn(cursor, { start, end }, name) {
  const found = [];
  for (let at = start; (at = cursor.nextContainer(at, end, name)) !== undefined;) found.push(at++);
  return found;
}

function expectContainers(cursor, value) {
  const inside = within(value);
  const containers = inside.filter(({ kind }) => kind === 'array' || kind === 'object');
  expect(containersIn(cursor, value)).toEqual(containers.map(({ start }) => start));
  const name = inside.at(-1).key?.name ?? 'a';
  const owners = inside.filter(({ children }) => children.some(({ key }) => key?.name === name));
  const found = containersIn(cursor, value, name);
  expect(found.filter((node) => cursor.member(node, name) !== undefined)).toEqual(
    owners.map(({ start }) => start),
  );
}

const lines = fc
  .array(document, { minLength: 2, maxLength: 6 })
  .map((records) => records.map(({ root }) => tokensOf(root).join('')).join('\n'));
const texts = fc.oneof(
  document.map(({ text }) => text),
  document.map(({ text }) => `\ufeff${text}`),
  lines,
);
const stretchSize = fc.constantFrom(1, 10, 70, 500, undefined);

describe('the cursor', () => {
  test('agrees with a naive walk, over any chunks, checkpoints and stretches, in any order', () => {
    const check = (text, sizes, spacing, stretchSize, stride) => {
      const cursor = cursorOf(text, { sizes, spacing, stretchSize });
      const records = naiveWalk(text);
      expect(cursor.root).toBe(records.length > 1 ? RECORDS : records[0].start);
      if (records.length > 1) expectChildren(cursor, RECORDS, records);
      const bytes = bytesOf(text);
      const values = records.flatMap(within);
      while (values.length > 0) {
        const [value] = values.splice(stride % values.length, 1);
        expectValue(cursor, bytes, value);
        expectContainers(cursor, value);
      }
    };
    const property = fc.property(texts, chunkSizes, spacing, stretchSize, fc.nat(50), check);
    fc.assert(property, seeded(150));
  });

  test('finds a string’s end after any run of backslashes, wherever a group of 64 bytes ends', () => {
    for (let padding = 0; padding < 70; padding++) {
      const strings = [0, 1, 2, 3, 64, 65].map((run) => `${'\\'.repeat(run)}"]${'\\'.repeat(run)}`);
      const cursor = cursorOf(' '.repeat(padding) + JSON.stringify(strings));
      const read = strings.map((_, at) => JSON.parse(cursor.textOf(cursor.childAt(padding, at))));
      expect(read).toEqual(strings);
    }
  });

  test('tells apart long names, and more names than it keeps patterns for', () => {
    const names = Array.from({ length: 600 }, (_, at) => `${'k'.repeat(at % 90)}${at}`);
    const cursor = cursorOf(
      JSON.stringify(Object.fromEntries(names.map((name, at) => [name, at]))),
    );
    expect(names.map((name) => +cursor.textOf(cursor.member(0, name)))).toEqual([...names.keys()]);
  });

  test('tells apart more keys than it remembers, of any length and spelling', () => {
    const names = Array.from({ length: 9000 }, (_, at) => `${'ké\n'[at % 3].repeat(at % 70)}${at}`);
    const object = JSON.stringify(
      Object.fromEntries(['', ...names].map((name) => [`_${name}`, 0])),
    );
    const cursor = cursorOf(`[${object},${object}]`);
    for (const item of cursor.children(0)) {
      const keys = [...cursor.children(item)].map((member) => cursor.keyOf(member));
      expect(keys).toEqual(Object.keys(JSON.parse(object)));
    }
  });

  test('reads little of what it passes over', () => {
    const items = Array.from({ length: 300_000 }, (_, id) => ({ id }));
    const cursor = cursorOf(JSON.stringify({ long: 'x'.repeat(5e6), items, last: true }));
    const { read } = cursor.source;
    let bytesRead = 0;
    cursor.source.read = (start, end) => {
      bytesRead += end - start;
      return read(start, end);
    };
    expect(cursor.textOf(cursor.member(0, 'last'))).toBe('true');
    expect(cursor.textOf(cursor.childAt(cursor.member(0, 'items'), 200_000))).toBe('{"id":200000}');
    expect(bytesRead).toBeLessThan(300_000);
  });

  test('pairs brackets at the greatest depth', () => {
    const cursor = cursorOf(`${'['.repeat(10_000)}1${']'.repeat(10_000)}`, { spacing: 10_001 });
    expect([0, 5000, 9999].map((node) => cursor.endOf(node))).toEqual([20_001, 15_001, 10_002]);
  });
});
