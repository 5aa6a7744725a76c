import { execFileSync, spawnSync } from 'node:child_process';
import { decode } from 'cbor-x';
import fc from 'fast-check';
import Papa from 'papaparse';
import { expect, test } from 'vitest';
import YAML from 'yaml';
import { exportAs } from '@/lib/tools/export/export';
import { seeded } from '../support/arbitraries';
import { cursorOf } from '../support/documents';

async function exported(json, format, options = {}) {
  const params = { format, nested: 'flatten', byteOrderMark: false };
  const result = await exportAs(cursorOf(json, options), { ...params, ...options }, () => {});
  if (!result.file) return result;
  const bytes = Buffer.from(await result.file.arrayBuffer());
  return { ...result, bytes, text: bytes.toString() };
}

const cells = (text, delimiter = ',') => Papa.parse(text.slice(0, -2), { delimiter }).data;
const STRINGS = [
  ...'no|Y|1e3|e3|null|007|_1|~|<<|1:30|2001-01-01|.inf|a: b|a #b|- x| a|a ||é😀'.split('|'),
  'a\n"\\\t\0\x7f\x85\u2028',
  'k'.repeat(1100),
];
const SAMPLE = {
  strings: STRINGS,
  keys: [Object.fromEntries(STRINGS.map((key) => [key, [key]]))],
  nested: [[[1, -2.5], []], { a: {}, b: [null, true, false] }, 70000, -300],
};

test.each([
  ['csv', ','],
  ['tsv', '\t'],
])('%s has the union of keys, and a column for each nested value', async (format, delimiter) => {
  const json = '[{"a":{"b":1.50},"a.b":"x,\\t\\"\\ny"},{"c":[9007199254740993,null,{}]},true]';
  expect(cells((await exported(json, format)).text, delimiter)).toEqual([
    ['a.b', '["a.b"]', 'c.0', 'c.1', 'c.2', 'value'],
    ['1.50', 'x,\t"\ny', '', '', '', ''],
    ['', '', '9007199254740993', '', '{}', ''],
    ['', '', '', '', '', 'true'],
  ]);
});

test('CSV keeps nested values as JSON, after a byte order mark', async () => {
  const { text } = await exported('{"a":{"b":1.0}}', 'csv', {
    nested: 'json',
    byteOrderMark: true,
  });
  expect(text).toBe('\ufeffa\r\n"{""b"":1.0}"\r\n');
});

test('CSV keeps formulas as text, and negative numbers as numbers', async () => {
  const { text, notes } = await exported('{"=a":"@b","c":-1.0,"d":"-1","e":" +1"}', 'csv');
  expect(cells(text)).toEqual([
    ["'=a", 'c', 'd', 'e'],
    ["'@b", '-1.0', "'-1", "' +1"],
  ]);
  expect(notes).toEqual([['formulas', 4]]);
});

test.each(['1.1', '1.2'])('YAML %s reads back the same strings and numbers', async (version) => {
  expect(YAML.parse((await exported(JSON.stringify(SAMPLE), 'yaml')).text, { version })).toEqual(
    SAMPLE,
  );
  const { text } = await exported('[1e3,1.50,9007199254740993]', 'yaml');
  expect(text).toBe('- !!float 1e3\n- 1.50\n- 9007199254740993\n');
  expect(YAML.parse(text, { version, intAsBigInt: true })).toEqual([1000, 1.5, 9007199254740993n]);
});

test('JSON Lines has a line for each item', async () => {
  expect((await exported('[{"a": 1.0}, "\\n"]', 'lines')).text).toBe('{"a":1.0}\n"\\n"\n');
});

test('CBOR reads back equal, however long', async () => {
  const value = [SAMPLE, 'x'.repeat(300_000), Array.from({ length: 40_000 }, (_, n) => n + 0.5)];
  expect(decode((await exported(JSON.stringify(value), 'cbor')).bytes)).toEqual(value);
});

test.each([
  // The first five are from RFC 8949, appendix A.
  ['18446744073709551615', '1bffffffffffffffff'],
  ['18446744073709551616', 'c249010000000000000000'],
  ['-18446744073709551616', '3bffffffffffffffff'],
  ['-18446744073709551617', 'c349010000000000000000'],
  ['1.1', 'fb3ff199999999999a'],
  ['1.8446744073709551616', 'c48232c249010000000000000000'],
  ['1e400', 'c48219019001'],
])('CBOR holds %s exactly', async (json, hex) => {
  expect((await exported(json, 'cbor')).bytes.toString('hex')).toBe(hex);
});

test.skipIf(spawnSync('python3', ['-V']).error)('Python reads its literal back equal', async () => {
  const json = `[${JSON.stringify(SAMPLE)},"\\ud800",9007199254740993,1E3,0.10000000000000000001]`;
  const { text, notes } = await exported(json, 'python');
  const script = `import ast,json,sys
literal, source = json.load(sys.stdin.buffer)
print(ast.literal_eval(literal) == json.loads(source))`;
  const input = JSON.stringify([text, json]);
  expect(execFileSync('python3', ['-c', script], { input }).toString().trim()).toBe('True');
  expect(notes).toEqual([['rounded', 1]]);
});

test('10,000 levels are written, or refused with the limit', async () => {
  const deep = '['.repeat(10_000) + ']'.repeat(10_000);
  expect((await exported(deep, 'cbor')).bytes).toHaveLength(10_000);
  expect(await exported(deep, 'yaml')).toEqual({ refusal: 'depth', limit: 1000 });
});

test('any value reads back equal, wherever the blocks of the index end', async () => {
  const options = { spacing: 16, stretchSize: 64 };
  await fc.assert(
    fc.asyncProperty(fc.array(fc.jsonValue(), { minLength: 1 }), async (items) => {
      const json = JSON.stringify(items, null, 1).replaceAll('__proto__', 'proto');
      const expected = JSON.parse(json);
      const { text } = await exported(json, 'lines', options);
      expect(
        text
          .slice(0, -1)
          .split('\n')
          .map((line) => JSON.parse(line)),
      ).toEqual(expected);
      expect(YAML.parse((await exported(json, 'yaml', options)).text)).toEqual(expected);
    }),
    seeded(100),
  );
});

test.each([3, 20_000])(
  'of %i keys, a repeated one has its last value in its first place',
  async (count) => {
    const members = Array.from({ length: count }, (_, at) => `"k${at}":${at}`);
    const { bytes, notes } = await exported(
      `{${members},"k1":"last","\\u006b1":"very last"}`,
      'cbor',
    );
    const entries = Object.entries(decode(bytes));
    expect(entries).toHaveLength(count);
    expect(entries.slice(0, 3)).toEqual([
      ['k0', 0],
      ['k1', 'very last'],
      ['k2', 2],
    ]);
    expect(notes).toEqual([['duplicates', 2]]);
  },
);

test('JSON Lines keeps duplicate keys and escapes, and splits no record', async () => {
  const lines = '[1,2]\n{"k":1,"k":"\\u00e9"}\n';
  expect((await exported(lines, 'lines')).text).toBe(lines);
});

test('writes only a chosen node', async () => {
  const json = '{"skip":0,"rows":[{"a":1},{"a":2}],"z":0}';
  const root = json.indexOf('[');
  expect((await exported(json, 'csv', { root })).text).toBe('a\r\n1\r\n2\r\n');
  expect((await exported(json, 'lines', { root })).text).toBe('{"a":1}\n{"a":2}\n');
});
