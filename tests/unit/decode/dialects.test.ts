import { describe, expect, test } from 'vitest';
import { MAX_FINDINGS } from '@/lib/decode/finding';
import { read } from '../support/decoding';

describe('dialects', () => {
  test.each([
    ['jsonc', '{"é":1,/*a*/"é":1.0,//b\n}', '{"é":1,"é":1.0\n}', ['/*a*/', ',', '//b']],
    ['jsonc', '["//",[1,],]', '["//",[1]]', [',', ',']],
    [
      'json-nan',
      '[NaN,-Infinity]',
      '[{"$float":"NaN"},{"$float":"-Infinity"}]',
      ['NaN', '-Infinity'],
    ],
    ['json5', '[NaN,]', '[{"$float":"NaN"}]', ['NaN', ',']],
    [
      'json5',
      '[+Infinity,-NaN]',
      '[{"$float":"Infinity"},{"$float":"NaN"}]',
      ['+Infinity', '-NaN'],
    ],
    ['json5', '{b:1,ü\\u0061:2}', '{"b":1,"ü\\u0061":2}', ['b', 'ü\\u0061']],
    ['json5', '[.50,-5.,+1E400,5.e3]', '[0.50,-5.0,1E400,5.0e3]', ['.', '.', '+', '.']],
    ['json5', '-0xFFFFFFFFFFFFFFFF', '-18446744073709551615', ['0xFFFFFFFFFFFFFFFF']],
    ['json5', `'"\\''`, `"\\"'"`, [`'"\\''`]],
    ['json5', '"a\\\r\nb\\x41\\0\t"', '"ab\\u0041\\u0000\\t"', ['\\\r\n', '\\x41', '\\0', '\t']],
  ])('names %s as the narrowest fit for %s', async (format, input, json, marked) => {
    expect(await read(input)).toMatchObject({ format, json, marked });
  });

  test.each([
    '[undefined]',
    '[1,,]',
    '[,]',
    '[007]',
    '[1 2]',
    '[1]/*',
    '// only a comment',
    '{“a”:1}',
    '{"a":\u00a01}',
    '{"a":"tab\there"}',
    '{"path":"C:\\Users\\me",}',
    '1 2',
    '{"a":1} x',
    '{"a":1}\nx',
    'alert("hello");',
    'a({"x":1});b({"x":2});',
    'data: plain words\n\n',
    '[\n{"a":1}\n{"a":2}\n{"a":3}\n{"a":4}\n]',
    '[{"a":1},\n{"a":2}\n{"a":3}\n{"a":4}\n{"a":5}]',
    '{\n  "a": [\n    {"b":1}\n  ]\n  "c": 2\n}',
    '```json\n{"a":1}\n```',
  ])('leaves %j to diagnosis', async (input) => {
    expect(await read(input)).toMatchObject({ format: 'unknown', json: undefined });
  });

  test('reads doubtful JSON5 when the file name says so', async () => {
    const result = await read('\u00a0"\\a"', { fileName: 'a.json5' });
    expect(result).toMatchObject({ format: 'json5', json: '"a"' });
  });

  test('prefers a narrower name to the file name, but not to a choice', async () => {
    expect((await read('[1,]', { fileName: 'a.json5' })).format).toBe('jsonc');
    expect((await read('1', { fileName: 'a.json5' })).format).toBe('json');
    expect((await read('[1,]', { format: 'json5' })).format).toBe('json5');
  });

  test('says where a chosen dialect stops fitting', async () => {
    const { findings } = await read('[1, NaN]', { format: 'jsonc' });
    expect(findings).toMatchObject([{ code: 'dialect-unexpected', start: 4 }]);
  });

  test('converts past the last finding that it lists', async () => {
    const result = await read(`[${'NaN,'.repeat(500)}1]`);
    expect(result.findings).toHaveLength(MAX_FINDINGS);
    expect(result.json).toBe(`[${'{"$float":"NaN"},'.repeat(500)}1]`);
  });

  test('reads 10,000 levels and no more', async () => {
    const nested = (depth) => `${'['.repeat(depth)}${'],'.repeat(depth - 1)}]`;
    expect((await read(nested(10_000))).json).toBe('['.repeat(10_000) + ']'.repeat(10_000));
    expect((await read(nested(10_000).replace('[]', '[NaN]'))).json).toBeUndefined();
    expect((await read(nested(10_001))).json).toBeUndefined();
  });
});

describe('sequences', () => {
  test('keeps a bad line as a string, and the lines around it', async () => {
    expect(await read('{"a":1.0}\r\n\r\noops "é"\r\n{"a":NaN}\r\n')).toMatchObject({
      format: 'json-lines',
      json: '{"a":1.0}\n"oops \\"é\\""\n{"a":{"$float":"NaN"}}\n',
      badRecords: [10],
      marked: ['oops "é"', 'NaN'],
      findings: [{ severity: 'error', values: { record: 2 } }, { severity: 'note' }],
    });
  });

  test.each(['{"a":1}\n{"a":tr', '{"a":1}\n{"a":2}\n{"a":"x', '{"a":\n{"a":1}\n{"a":2}'])(
    'names the cut line of %j',
    async (input) => {
      expect(await read(input)).toMatchObject({ format: 'json-lines', codes: ['record-cut'] });
    },
  );

  test('takes the word of a media type for lines that are mostly bad', async () => {
    const result = await read('a\n1\nb', { contentType: 'application/x-ndjson' });
    expect(result).toMatchObject({ json: '"a"\n1\n"b"\n', badRecords: [0, 6] });
  });

  test('marks every bad line, though it lists only the first', async () => {
    const result = await read('{}\n{}\nx\n'.repeat(300));
    expect(result.badRecords).toHaveLength(300);
    expect(result.findings).toHaveLength(MAX_FINDINGS);
  });

  test('reads a text sequence, in which a number with nothing after it may be cut', async () => {
    expect(await read('\x1e{\n"a":1}\n\x1e\x1e12\x1e3\n')).toMatchObject({
      format: 'json-seq',
      json: '{"a":1}\n"12"\n3\n',
      codes: ['record-cut'],
    });
  });

  test('reads concatenated containers, and scalars only by choice', async () => {
    expect(await read('{}{"a":\n1} [2]{"b')).toMatchObject({
      format: 'concatenated',
      json: '{}\n{"a":1}\n[2]\n"{\\"b"\n',
      codes: ['record-cut'],
    });
    expect((await read('1 2"a"', { format: 'concatenated' })).json).toBeUndefined();
    expect((await read('1 2 "a"', { format: 'concatenated' })).json).toBe('1\n2\n"a"\n');
  });

  test.each(['\n', '\r\n', '\r'])('reads events whose lines end with %j', async (lineEnd) => {
    const stream = ': hi\n\nevent: add\nid:7\ndata: {"n":\ndata: 1.0}\n\ndata: [DONE]\n\n';
    expect(await read(stream.replaceAll('\n', lineEnd))).toMatchObject({
      format: 'event-stream',
      json: '{"event":"add","id":"7","data":{"n":1.0}}\n{"data":"[DONE]"}\n',
      findings: [],
    });
  });

  test('marks an event with broken JSON, and not one with words', async () => {
    const given = { contentType: 'text/event-stream' };
    expect(await read('data: a\ndata: b\n\ndata: {"n', given)).toMatchObject({
      json: '{"data":"a\\nb"}\n{"data":"{\\"n"}\n',
      badRecords: [16],
    });
  });
});

describe('wrappers', () => {
  test.each([
    ['xssi', ")]}'\n", ''],
    ['xssi', ")]}',\n", '\n'],
    ['xssi', 'while(1);', ''],
    ['xssi', 'for(;;);', ''],
    ['xssi', 'for (;;);', ''],
    ['jsonp', '/**/ a.b(', ');'],
    ['jsonp', "/**/ typeof cb === 'function' && cb(", ');\n'],
    ['jsonp', 'cb && cb[0] ( ', ' )'],
  ])('unwraps %s that starts %j', async (format, before, after) => {
    const json = '{"x":9007199254740993,"x":")"}';
    const findings = [{ severity: 'note', start: 0 }];
    expect(await read(before + json + after)).toMatchObject({ format, json, findings });
  });

  test('reads an object literal in a call only by choice', async () => {
    expect((await read('cb({a:1})')).json).toBeUndefined();
    expect((await read('cb({a:1})', { format: 'jsonp' })).json).toBe('{"a":1}');
  });
});

describe('multipart', () => {
  const given = { contentType: 'multipart/mixed; boundary="b"' };
  const body = (...parts) =>
    Buffer.from(`preamble\r\n--b\r\n${parts.join('\r\n--b\r\n')}\r\n--b--\r\nend`, 'latin1');

  test('keeps JSON exact, text as text and the rest as base64', async () => {
    const input = body(
      'Content-Type: application/json\r\nX: 1\r\nX: 2\r\n 3\r\n\r\n{"n":\r\n1.0}',
      '\r\nline\r\n--bb',
      'Content-Type: text/plain; charset=latin1\r\n\r\n\xe9',
      '\r\n\xff\x00\r\n',
    );
    expect((await read(input, given)).json.split('\n')).toEqual([
      '{"headers":{"Content-Type":"application/json","X":"1","X":"2 3"},"json":{"n":1.0}}',
      '{"headers":{},"text":"line\\r\\n--bb"}',
      '{"headers":{"Content-Type":"text/plain; charset=latin1"},"text":"é"}',
      '{"headers":{},"base64":"/wANCg=="}',
      '',
    ]);
  });

  test('marks broken JSON and a part with no boundary after it', async () => {
    const input = '--b\nContent-Type: application/json\n\n{,}\n--b\n\nhal';
    const codes = ['part-bad', 'part-cut'];
    expect(await read(input, given)).toMatchObject({ codes, marked: ['{,}', 'hal'] });
  });

  test('says so when the boundary does not occur', async () => {
    expect((await read('--c\r\n\r\nx\r\n--c--', given)).codes).toEqual(['multipart-absent']);
  });
});
