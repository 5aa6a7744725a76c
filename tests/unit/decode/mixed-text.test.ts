import { describe, expect, test } from 'vitest';
import { explainRecords } from '@/lib/decode/diagnose';
import { toDocument } from '@/lib/selection/to-document';
import { read } from '../support/decoding';

describe('a log', () => {
  test.each([
    [
      'a prefix on each line',
      '10:00:01 api {"n":1.0}\r\n10:00:02 api {"b":1,"2":9007199254740993}\r\n',
      [
        '{"text":"10:00:01 api","json":{"n":1.0}}',
        '{"text":"10:00:02 api","json":{"b":1,"2":9007199254740993}}',
      ],
    ],
    [
      'levels that YAML would take for keys',
      'INFO: {"a":1}\nDEBUG: {"a":2}',
      ['{"text":"INFO:","json":{"a":1}}', '{"text":"DEBUG:","json":{"a":2}}'],
    ],
    [
      'arrays, calls and a last line that is cut off',
      '10:00:01 f([1,2])\n10:00:02 x = {"a":"long',
      [
        '{"text":"10:00:01 f(","json":[1,2],"after":")"}',
        '{"text":"10:00:02 x = {\\"a\\":\\"long"}',
      ],
    ],
    [
      'lines that end in a carriage return',
      'a {"n":1}\rb {"n":2}\r',
      ['{"text":"a","json":{"n":1}}', '{"text":"b","json":{"n":2}}'],
    ],
    ['one line', '10:00:01 api {"n":1}', ['{"text":"10:00:01 api","json":{"n":1}}']],
    [
      'indented JSON between lines of text',
      '[INFO] start\n{\n  "a": 1\n}\n\n  at main [7]\n',
      ['{"text":"[INFO] start"}', '{"json":{  "a": 1}}', '{"text":"  at main [7]"}'],
    ],
    [
      'several values in a line',
      'app[12]: in={"a":1} out=[1,2], took 5 ms',
      [
        '{"text":"app[12]: in=","json":{"a":1},"after":"out=","json_2":[1,2],"after_2":", took 5 ms"}',
      ],
    ],
    [
      'a line that is cut off',
      'a {"n":1}\nb {"n":\u00225\nc {"n":3}',
      ['{"text":"a","json":{"n":1}}', '{"text":"b {\\"n\\":\\"5"}', '{"text":"c","json":{"n":3}}'],
    ],
    [
      'Python and escaped JSON',
      'INFO: {\'ok\': True}\nINFO: body="{\\"n\\":1}"',
      [
        '{"text":"INFO:","json":{"ok": true}}',
        '{"text":"INFO: body=\\"","json":{"n":1},"after":"\\""}',
      ],
    ],
  ])('keeps all the text of %s', async (_, input, records) => {
    expect(await read(input)).toMatchObject({ format: 'log', json: `${records.join('\n')}\n` });
  });
});

describe('stray text', () => {
  const WARNING = '<br />\n<b>Warning</b>: no $page in <b>/é.php</b> on line <b>3</b><br />';

  test.each([
    ['<b>Warning</b>: no $page<br />', '\n{"total":1.0}', ''],
    [WARNING, '{"a":[1,2]}', ''],
    [WARNING, '\n[]', ''],
    [`${WARNING} for {"id":7} ${WARNING}`, '\n{"a":1}', ''],
    [WARNING, '\n{"a":1}', WARNING],
    ['', '{"a":1}\n', '<!-- cached -->'],
    ['Deprecated: strlen() in /a.php on line 3', '\n{\n "a": 1\n}\n', ''],
    ['HTTP/1.1 200 OK\r\nContent-Type: application/json', '\r\n\r\n[{"a":1}]', ''],
    ['', '{"a":1}\n', '<script>debug()</script>'],
    ['array(1) {\n  ["a"]=>\n  int(1)\n}', '\n{"a":1}', ''],
    ['Response:', ' {"a":1}', ''],
  ])('sets %j apart from %j', async (before, json, after) => {
    const result = await read(before + json + after, { contentType: 'application/json' });
    const around = [before, after].filter(Boolean);
    expect(result).toMatchObject({ format: 'stray-text', json: json.trim(), marked: around });
    expect(result.findings.map(({ values }) => values.text)).toEqual(around);
  });

  test.each([
    '<!doctype html><script>var a = {"x":1}</script>',
    '<html><body><pre>\n{"x":1}\n</pre></body></html>',
    '<b>Warning</b><br />\n{"a":{"b":1},',
    '<p class="a">',
  ])('leaves %j as HTML', async (input) => {
    expect((await read(input)).format).toBe('html');
  });
});

test.each([
  '"a": {"b":1}, "c": {"d":2}',
  '"a": {"b":1}',
  '{"a":1},\n{"a":2},\n{"a":3}',
  '{"a":{"b":1}}, "c":{"d":2}}',
  '[oops, {"a":1}, {"a":2}, {"a":3}]',
  '[1, 2, oops {"a":1}',
  '{oops "a": {"b":1}',
  '{"a" 1}\ntext\n{"b":[1,2,3,4,5,6,7,8,9]}',
  'const data = {"a":1};',
  'got {"a":{"b":1},} back',
  'Here it is:\n```json\n{"a":1}\n```\nEnjoy.',
  'As shown in [1] and [2, 3]',
])('leaves %j to diagnosis', async (input) => {
  expect(await read(input)).toMatchObject({ format: 'unknown', json: undefined });
});

test('says of a comment in JSON Lines only what is true', async () => {
  const { text, findings } = await read('{"a":1}\n# note\noops\n{"a":2,}\n', {
    fileName: 'a.jsonl',
  });
  const codes = explainRecords(text, findings).map(({ code }) => code);
  expect(codes).toEqual(['comment', 'record-bad', 'trailing-comma']);
});

describe('a selection', () => {
  test.each([
    "[(1, [2, 3]), {'a': '}'}]",
    '{a: ObjectId("1"), b: [1, 2]}\n{a: ObjectId("2")}',
    '{\\"a\\":[1,2]}',
    'name: Ana\ntags: [1, 2]',
    '10:00:01 api {"n":1}',
    'api {"n":1}\nweb {"n":2}',
    'INFO start\n{\n "n":1\n}\ndone',
    'sent\n{\n "n":1\n}\ngot\n{\n "n":2\n}',
    '<b>Warning</b>: no $page<br />\n{"total":1}',
  ])('of %j is left whole, for the viewer to read', async (text) => {
    expect(await toDocument(text).body.text()).toBe(text);
  });

  test('leaves out the prose around a value', async () => {
    expect(await toDocument('Send this:\n{"n":1}\nThen wait.').body.text()).toBe('{"n":1}');
  });
});
