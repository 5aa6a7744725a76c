import fc from 'fast-check';
import { expect, test } from 'vitest';
import { repair } from '@/lib/tools/repair';
import { MAX_LISTED_CHANGES } from '@/lib/tools/repair/limits';
import { differences } from '@/lib/tools/repair/spans';

function isJson(bytes: Uint8Array) {
  try {
    JSON.parse(new TextDecoder().decode(bytes));
    return true;
  } catch {
    return false;
  }
}

const repaired = (text: string, isValid = isJson) =>
  repair(new TextEncoder().encode(text), isValid);

test.each(['-', '1.', '1.5e', '1.5e-'])('makes up no value for the cut number %s', (text) => {
  expect(repair(new TextEncoder().encode(text), () => true)).not.toHaveProperty('json');
});

test.each([
  [`{'a': True, 'b': None}`, '{"a": true, "b": null}'],
  ['{“a”: ‘b’}', '{"a": "b"}'],
  ['{\u00a0"a":\u200b"x\u00a0y"}', '{ "a":"x\u00a0y"}'],
  ['Here:\n```json\n{"a":1}\n```\nDone', '{"a":1}\n'],
  ['[INFO] 12:00 got {"a":1}', '{"text":"[INFO] 12:00 got","json":{"a":1}}\n'],
  ['const a = {b: 1,};', '{"b": 1}'],
  ['{"text":"Mix it, then add:', '{"text":"Mix it, then add:"}'],
  ['{"a":"one\nthen add: salt', String.raw`{"a":"one\nthen add: salt"}`],
  ['{"a":1,"b":', '{"a":1}'],
  ['{"a":1 "b', '{"a":1 }'],
  ['{"a":["x]}\n', '{"a":["x"]}\n'],
  ['{"a":1,} to [10.0.0.1]', '{"json":{"a":1},"after":"to [10.0.0.1]"}\n'],
  ['[1,tr', '[1,true]'],
  [String.raw`["a\ud83d\ude`, '["a"]'],
  [String.raw`{'s': 'a\xa0b', 'size': (640, 480)`, '{"s": "a\u00a0b", "size": [640, 480]}'],
  [
    `{'at': date(2024, 3, 5) 'u': <User 7, a: b>}`,
    '{"at": "date(2024, 3, 5)", "u": "<User 7, a: b>"}',
  ],
  [`{(1, 2): {'a', 'b'},,}`, '{"(1, 2)": ["a", "b"]}'],
  [`{'at': date(2024, 3`, '{"at": "date(2024, 3"}'],
  [String.raw`{\"id\":7,\"name\":\"An`, '{"id":7,"name":"An"}'],
  ['{"a":"{"b":1,"c":"d"}"}', String.raw`{"a":"{\"b\":1,\"c\":\"d\"}"}`],
  ['{"a":"say "no", as: x"}', String.raw`{"a":"say \"no\", as: x"}`],
  ['{"a":x, y: z", "b":1}', '{"a":"x, y: z", "b":1}'],
  ['{"a:"x", "b:2, "c":3}', '{"a":"x", "b":2, "c":3}'],
  ['[{"a":1 {"a":2}]', '[{"a":1}, {"a":2}]'],
  ['"a":1,"b":2', '{"a":1,"b":2}'],
  ['{"a":1},{"a":2},', '[{"a":1},{"a":2}]'],
  ['{"a":[1,...],...}', '{"a":[1]}'],
  [String.raw`["C:\Users\x"]`, String.raw`["C:\\Users\\x"]`],
  [String.raw`["C:\temp\new\users\", 1]`, String.raw`["C:\\temp\\new\\users\\", 1]`],
  [String.raw`["\\host\share"]`, String.raw`["\\\\host\\share"]`],
  [String.raw`["\d+\n", "it\'s"]`, String.raw`["\\d+\n", "it's"]`],
  ['[1,,2,]', '[1,2]'],
  ['[007, +1.50, .5, 2., 0x1F, NaN]', '["007", 1.50, 0.5, 2.0, "0x1F", "NaN"]'],
  [
    '{b:12345678901234567890.10, b:-0, 2:1E400}',
    '{"b":12345678901234567890.10, "b":-0, "2":1E400}',
  ],
  ['["a\u0001\nb"]', String.raw`["a\u0001\nb"]`],
  ['{"a":"say "hi" now"}', String.raw`{"a":"say \"hi\" now"}`],
  ['{"a":[1,2, "b":3}', '{"a":[1,2], "b":3}'],
  ['{"a":[1,2}, "b":3}', '{"a":[1,2], "b":3}'],
  ['{"a":[1,"x', '{"a":[1,"x"]}'],
  ['\ufeff{a:1 # one\n}', '{"a":1 \n}'],
])('repairs %j', (text, json) => {
  expect(repaired(text)).toMatchObject({ json });
});

test.each([
  ['<html><p>Sign in</p></html>', 'markup', 1],
  ['Bad Gateway', 'no-json', 1],
  ['{"a":1,\n"b"}', 'missing-value', 2],
  ['{"a":1,\n"at": date(2024, 3, "b": 1}', 'unquoted-text', 2],
  ['{"a": None,\n "b": {{}: 1}}', expect.stringMatching(/missing-key|extra-colon/), 2],
])('says why and where %j cannot be repaired', (text, code, line) => {
  expect(repaired(text)).toMatchObject({ obstacle: { code, line } });
});

test('gives no result that fails the check', () => {
  expect(repaired('[1,]', () => false)).not.toHaveProperty('json');
});

test('lists each changed place with its line, before and after', () => {
  expect(repaired('[\n  None,\n  2, // two\n  3\n]')).toMatchObject({
    total: 2,
    changes: [
      { line: 2, before: { marked: 'None', after: ',' }, after: { marked: 'null' } },
      { line: 3, before: { before: '2, ', marked: '// two' }, after: { marked: '' } },
    ],
  });
});

test('lists a change that loses text ahead of any number that do not', () => {
  const { changes, total, unlistedLosses } = repaired(`[${"'a',\n".repeat(1000)}/* mine */1]`);
  expect([changes.length, total, unlistedLosses]).toEqual([MAX_LISTED_CHANGES, 1001, 0]);
  expect(changes.at(-1)).toMatchObject({ line: 1001, before: { marked: '/* mine */' } });
});

test('counts the losses that it cannot list, and the length of one that it cannot show', () => {
  expect(repaired(`[${'1, // a\n'.repeat(300)}1]`).unlistedLosses).toBe(100);
  expect(repaired(`/*${'word '.repeat(400)}*/[]`).changes).toMatchObject([{ removed: 2004 }]);
});

test('closes a text that is cut off inside a long string, as one change', () => {
  expect(repaired(`{"image":"${'A'.repeat(100_000)}`)).toMatchObject({
    changes: [{ before: { marked: '' }, after: { marked: '"}' } }],
  });
});

test('leaves nothing that differs outside the spans of a rewriting', () => {
  const text = fc.string({ unit: fc.constantFrom(...'ab ,"\n😀'), maxLength: 400, size: 'max' });
  const property = fc.property(text, text, (before, after) => {
    let [rebuilt, done] = ['', 0];
    for (const span of differences(before, after)) {
      rebuilt += before.slice(done, span.from) + after.slice(span.newFrom, span.newTo);
      done = span.to;
    }
    expect(rebuilt + before.slice(done)).toBe(after);
  });
  fc.assert(property, { seed: 5, numRuns: 15 });
});

test('leaves out a number that may have lost digits, unless asked to keep it', () => {
  const bytes = new TextEncoder().encode('{"id":7,"price":12');
  expect(repair(bytes, isJson)).toMatchObject({ json: '{"id":7}', lastNumber: '12' });
  expect(repair(bytes, isJson, true)).toMatchObject({ json: '{"id":7,"price":12}' });
  expect(repaired('{"price":12\n')).toMatchObject({
    json: '{"price":12}\n',
    lastNumber: undefined,
  });
});

test('keeps the text of a log, in the records that the log reader makes', () => {
  const text = '10:00:01 api {"n":1,} ok\n[INFO] idle\n10:00:02 api {"n":"x';
  expect(
    repaired(text, () => true)
      .json.trim()
      .split('\n')
      .map((line) => JSON.parse(line)),
  ).toEqual([
    { text: '10:00:01 api', json: { n: 1 }, after: 'ok' },
    { text: '[INFO] idle' },
    { text: '10:00:02 api', json: { n: 'x' } },
  ]);
});
