import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { read } from '../support/decoding';

const raw = String.raw;
const withoutSpaces = (json) => json.replace(/("(?:[^"\\]|\\.)*")| /g, '$1');

describe('Python', () => {
  test.each([
    [
      raw`{'id': 7, 'ok': True, 'size': (640, 480), 's': 'a\xa0b'}`,
      '{"id":7,"ok":true,"size":[640,480],"s":"a\u00a0b"}',
    ],
    ['[(), (1,), ((1, 2), [None]), (7)]', '[[],[1],[[1,2],[null]],7]'],
    [
      "[{1, 2}, {'a'}, set(), frozenset({3}), set([4]), {(1, 2)}, {}]",
      '[[1,2],["a"],[],[3],[4],[[1,2]],{}]',
    ],
    [
      "{2: 'a', 1: 'b', None: 0, (1, 'x'): 1, 1.50: 2}",
      `{"2":"a","1":"b","None":0,"(1, 'x')":1,"1.50":2}`,
    ],
    [
      '(9007199254740993, 1.0, 1e-05, -0.0, 1_000, 0o17, 0xFF, 0b11, 10L, .5)',
      '[9007199254740993,1.0,1e-05,-0.0,1000,15,255,3,10,0.5]',
    ],
    ['[inf, -inf, nan]', '[{"$float":"Infinity"},{"$float":"-Infinity"},{"$float":"NaN"}]'],
    [
      raw`['\U0001f600', '\a\101\0', '\d', 'it\'s', "it's", '\ud800']`,
      raw`["😀","\u0007A\u0000","\\d","it's","it's","\ud800"]`,
    ],
    [
      raw`[u'a', b'caf\xc3\xa9', r'\n', Rb'\x', f'b', '''x"'y''']`,
      raw`["a","café","\\n","\\x","b","x\"'y"]`,
    ],
    [
      raw`[b'\xff', f'{a}', '\N{DASH}', (1+2j), 3j, ..., None]`,
      raw`["b'\\xff'","f'{a}'","'\\N{DASH}'","(1+2j)","3j","...",null]`,
    ],
    ["{'a': 'one '\n      'two',\n 'b': ('x'\n 'y')}  # note", '{"a":"one two","b":"xy"}'],
    ["{'n': 1}\n{'n':\n True}\n", '{"n":1}\n{"n":true}'],
    ["{'a': [...], 'b': {...}}", '{"a":"[...]","b":"{...}"}'],
    ['<User 7>', '"<User 7>"'],
    ["OrderedDict([('a', 1)])", `"OrderedDict([('a', 1)])"`],
    ['{"a": None, "b": true}', '{"a":null,"b":true}'],
  ])('reads %s', async (input, json) => {
    const result = await read(input);
    expect([result.format, withoutSpaces(result.json)]).toEqual(['python', json]);
  });

  test.each([
    'datetime.date(2024, 3, 5)',
    'datetime.datetime(2024, 3, 5, 1, 2, tzinfo=datetime.timezone.utc)',
    "Decimal('1.5')",
    "Note(text='a), b', tags=['}'], by=<User: O'Brien>)",
    "defaultdict(<class 'list'>, {'a': [1]})",
    'array([[1, 2],\n       [3, 4]])',
    '<User 7>',
    "<User: O'Brien, Ann>",
    '<function <lambda> at 0x7f3a>',
    '<Edge a -> b>',
    "<re.Match object; span=(0, 1), match='>,'>",
    '<QuerySet [<User: a>, <User: b>]>',
    'Nonesuch(1)',
  ])('keeps %s as one string, as a value and as a key', async (source) => {
    const { json } = await read(`{'at': ${source}, ${source}: [${source}]}`);
    expect(JSON.parse(json)).toEqual({ at: source, [source]: [source] });
  });

  test('lists each place that is not JSON', async () => {
    expect((await read(`{"a": (True, 'b'), "c": 1}`)).marked).toEqual(['(', 'True', "'b'"]);
  });

  test('reads 10,000 levels of tuples and no more', async () => {
    const nested = (depth) => read(`${'('.repeat(depth)}${'),'.repeat(depth - 1)})`);
    expect((await nested(10_000)).json).toBe('['.repeat(10_000) + ']'.repeat(10_000));
    expect((await nested(10_001)).json).toBeUndefined();
  });
});

describe('a MongoDB shell', () => {
  test.each([
    ['{ "_id" : ObjectId("65f1"), "n" : 1.0 }', raw`{"_id":"ObjectId(\"65f1\")","n":1.0}`],
    [
      "[ { _id: ObjectId('65f1'), at: new Date(0), re: /a[/]b/i, no: null } ]",
      `[{"_id":"ObjectId('65f1')","at":"new Date(0)","re":"/a[/]b/i","no":null}]`,
    ],
    ['ObjectId("65f1")', raw`"ObjectId(\"65f1\")"`],
    ['{a: Long(1), b: undefined, c: MinKey}', '{"a":"Long(1)","b":"undefined","c":"MinKey"}'],
    ['{a: NumberLong(1)}\n{a: NumberLong(2)}', '{"a":"NumberLong(1)"}\n{"a":"NumberLong(2)"}'],
  ])('reads %s', async (input, json) => {
    const result = await read(input);
    expect([result.format, withoutSpaces(result.json)]).toEqual(['javascript', json]);
  });
});

describe('escaped JSON', () => {
  const escape = (text) => JSON.stringify(text).slice(1, -1);

  test('gives back any object, escaped any number of times', async () => {
    const property = fc.asyncProperty(
      fc.jsonValue(),
      fc.nat(4),
      fc.nat(2),
      async (value, more, indent) => {
        const json = JSON.stringify({ value }, null, indent);
        let text = json;
        for (let level = 0; level <= more; level++) text = escape(text);
        const findings = [{ values: { levels: more + 1 } }];
        expect(await read(text)).toMatchObject({ format: 'escaped', json, findings });
      },
    );
    await fc.assert(property, { seed: 1, numRuns: 200 });
  });

  test.each([
    [
      raw`{\x22id\x22:9007199254740993,\x22a\x22:\x22\xC3\xA9\x22}`,
      '{"id":9007199254740993,"a":"é"}',
    ],
    [raw`{\\"id\\":7}`, '{"id":7}'],
    [raw`[1.0,\u0022a\u0022]`, '[1.0,"a"]'],
    [raw`\"{\\\"a\\\":1}\"`, '{"a":1}'],
    [raw`{\"only quotes\":\"a\nb\"}`, raw`{"only quotes":"a\nb"}`],
    [raw`{\"a\":1}` + '\n' + raw`{\"a\":2}`, '{"a":1}\n{"a":2}'],
  ])('reads %s', async (input, json) => {
    expect(await read(input)).toMatchObject({ format: 'escaped', json });
  });
});

test.each([
  '["a" "b"]',
  '[\n"a"\n"b",\nTrue]',
  "['a' 'b', None]",
  '{"a", "b"}',
  '{1: "a"}',
  '[1, 2, ...]',
  raw`{"re": "\d+"}`,
  raw`{"path": "C:\Users", "ok": True}`,
  "{'a': f(1, 'b': 2}",
  "{'a': [True}",
  '[007, True]',
  '{"path": /usr/i}',
  'print(1)',
  raw`{\"a\":1`,
  raw`{\"a":1}`,
])('leaves %j to diagnosis', async (input) => {
  expect(await read(input)).toMatchObject({ format: 'unknown', json: undefined });
});
