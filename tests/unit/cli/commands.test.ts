import { gzipSync } from 'node:zlib';
import { encode } from '@msgpack/msgpack';
import { describe, expect, test } from 'vitest';
import { serveOnLoopback } from '@/lib/cli/loopback';
import { useCli } from './bundle';

const { start, run, file } = await useCli();
/** Over 1 MB, so that it streams. */
const items = Array.from({ length: 40_000 }, (_, id) => ({ id, name: 'é😀 "x"', tags: [] }));
const large = JSON.stringify(items);

describe('usage', () => {
  test.each([
    [[], 'Usage: json-loupe COMMAND'],
    [['constructor'], 'no command "constructor"'],
    [['format', '--\x1b[2J'], '--\\u001b[2J'],
    [['format', '--indent', '2.5'], '--indent takes a whole number'],
    [['format', '--tab', '--minify'], '--tab and --minify'],
    [['format', '--encoding', 'ebcdic'], '--encoding takes one of'],
    [['validate'], 'one or more files'],
    [['serve', '--port', '65536'], '--port takes'],
  ])('%j is refused with status 2', async (args, cause) => {
    expect(await run(args)).toEqual({
      status: 2,
      stdout: '',
      stderr: expect.stringContaining(cause),
    });
  });

  test("--help lists a command's options", async () => {
    expect(await run(['format', '--help'])).toMatchObject({
      status: 0,
      stdout: expect.stringContaining('--sort-keys'),
    });
  });
});

describe('format', () => {
  test.each([
    [
      [],
      '{"b":12345678901234567890,"2":1.0,"b":[]}',
      '{\n  "b": 12345678901234567890,\n  "2": 1.0,\n  "b": []\n}\n',
    ],
    [['--tab', '--crlf', '--sort-keys'], '{"b":1,"a":2}', '{\r\n\t"a": 2,\r\n\t"b": 1\r\n}\r\n'],
    [['--indent', '4', '--no-final-newline'], '\ufeff[1]', '[\n    1\n]'],
    [['--lines', '--sort-keys-desc'], '[{"a":1,"b":2},3]', '{"b":2,"a":1}\n3\n'],
    [['--lines'], '[1, 2]\n[3]\n', '[1,2]\n[3]\n'],
    [['--string'], '{"a": 1}', '"{\\"a\\":1}"\n'],
    [['--escape-slashes', '--escape-html', '--escape-non-ascii'], '"</é"', '"\\u003c\\/\\u00e9"\n'],
  ])('with %j lays out %j', async (args, input, stdout) => {
    expect(await run(['format', ...args], input)).toEqual({ status: 0, stdout, stderr: '' });
  });

  test.each([
    ['JSON5', [], '{a:0x10}', '{"a":16}'],
    ['MessagePack, gzip', [], gzipSync(encode({ a: [1] })), '{"a":[1]}'],
    ['UTF-16LE', [], Buffer.from('\ufeff["é"]', 'utf16le'), '["é"]'],
    [
      'CSV, WINDOWS-1252',
      ['--from', 'csv', '--encoding', 'latin1', '--type-cells'],
      Buffer.from('a;b\n\x80;2\n', 'latin1'),
      '[{"a":"€","b":2}]',
    ],
  ])('says that it converted from %s', async (origin, args, input, json) => {
    const stderr = `<stdin>: Converted from ${origin}.\n`;
    expect(await run(['format', '--minify', ...args], input)).toEqual({
      status: 0,
      stdout: `${json}\n`,
      stderr,
    });
  });

  test.each([
    [[], '', '<stdin>:1:1: The input is empty.'],
    [[], '{\n "a" 1}', '<stdin>:2:6: Expected a colon'],
    [['--from', 'json'], '[1,]', '<stdin>:1:3: JSON does not allow a trailing comma'],
    [
      [],
      Buffer.from('["caf\xe9"]', 'latin1'),
      '<stdin>:1:6: These bytes are not valid UTF-8. Name the encoding',
    ],
    [['absent.json'], '', 'absent.json: Cannot be read: no such file'],
  ])('with %j refuses %j and writes nothing', async (args, input, cause) => {
    expect(await run(['format', ...args], input)).toEqual({
      status: 1,
      stdout: '',
      stderr: expect.stringContaining(cause),
    });
  });

  test('keeps the records around a bad one, and fails', async () => {
    expect(await run(['format', '--minify'], '{"a":1}\n{"a":\n{"a":3}\n')).toEqual({
      status: 1,
      stdout: '{"a":1}\n"{\\"a\\":"\n{"a":3}\n',
      stderr: expect.stringContaining('<stdin>:2:'),
    });
  });

  test('streams a large file or pipe as JSON.stringify lays it out', async () => {
    const expected = `${JSON.stringify(items, null, 2)}\n`;
    for (const { status, stdout } of [
      await run(['format', file('large.json', `\ufeff${large}`)]),
      await run(['format'], large),
    ]) {
      expect([status, stdout === expected]).toEqual([0, true]);
    }
  });

  test('fails on a late error: in a file before any output, in a pipe when it gets there', async () => {
    const broken = `${large.slice(0, -1)},\n?]`;
    expect(await run(['format', file('late.json', broken)])).toEqual({
      status: 1,
      stdout: '',
      stderr: expect.stringContaining('late.json:2:1: '),
    });
    expect(await run(['format'], broken)).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(/^<stdin>:2:1: .*\n.*incomplete/),
    });
  });

  test('writes each record of a live log as it comes, and stops at a bad one', async () => {
    const { child, seen, ended } = start('format', '--minify');
    child.stdin.write('{"a": 1}\n');
    await expect.poll(() => seen.stdout, { timeout: 50_000 }).toBe('{"a":1}\n');
    child.stdin.write('{"a": 2}\n?');
    expect(await ended).toMatchObject({ status: 1, stdout: '{"a":1}\n{"a":2}\n' });
  });

  test('ends quietly when its reader leaves, though the input goes on', async () => {
    const { child, ended } = start('format');
    child.stdout.once('data', () => child.stdout.destroy());
    child.stdin.write(`${large}\n${large}\n`);
    expect(await ended).toMatchObject({ status: 0, stderr: '' });
  });
});

describe('validate', () => {
  test('is silent on strict JSON, and on JSON Lines by name', async () => {
    const args = [
      'validate',
      file('good.json', '{"a":1,"a":2}'),
      file('good.jsonl', '1\n2\n'),
      '-',
    ];
    expect(await run(args, 'null')).toEqual({ status: 0, stdout: '', stderr: '' });
  });

  test('reports every problem of every file, with control characters escaped', async () => {
    const { status, stdout } = await run([
      'validate',
      file('two.json', '{"😀": NaN,\r\n // c\n"b": 1}'),
      'absent\x1b\n.json',
      file('records.json', '{}\n{}'),
      file('wide.json', Buffer.from('\ufeff{}', 'utf16le')),
      file('sjis.json', Buffer.from('"\x95\x5cx"', 'latin1')),
      file('deep.json', '['.repeat(10_001)),
    ]);
    expect(status).toBe(1);
    expect(stdout.trimEnd().split('\n')).toEqual(
      [
        /^two.json:1:7: JSON has no NaN/,
        /^two.json:2:2: JSON has no comments/,
        /^absent\\u001b\\u000a.json: Cannot be read/,
        /^records.json:2:1: .*--lines/,
        /^wide.json:1:1: This is UTF-16LE/,
        /^sjis.json:1:2: These bytes are not valid UTF-8/,
        /^deep.json:1:10001: Nested more than 10,000/,
      ].map((pattern) => expect.stringMatching(pattern)),
    );
  });

  test('places schema errors in a document, and in each record', async () => {
    const schema = file('schema.json', '{"additionalProperties":{"type":"integer"}}');
    const files = [
      file('one.json', '{\n  "\\u009b": "1"}'),
      file('many.jsonl', '{"a":1}\n{"b":null}\n'),
    ];
    expect(await run(['validate', '--schema', schema, ...files])).toEqual({
      status: 1,
      stdout:
        'one.json:2:13: /\\u009b: Must be of type "integer", not "string".\nmany.jsonl:2:6: /b: Must be of type "integer", not "null".\n',
      stderr: '',
    });
  });

  test('enforces formats unless told not to, and warns of a keyword that the draft ignores', async () => {
    const schema = file('mail.json', '{"format":"email","if":false}');
    const args = ['validate', '-', '--schema', schema, '--draft', '6'];
    const stderr = 'mail.json: warning: Draft 6 ignores “if”, first used at #/if.\n';
    expect(await run(args, '"x"')).toEqual({
      status: 1,
      stdout: '<stdin>:1:1: (root): Not a valid email.\n',
      stderr,
    });
    expect(await run([...args, '--no-formats'], '"x"')).toEqual({ status: 0, stdout: '', stderr });
  });

  test('never fetches a $ref, and takes a local copy instead', async () => {
    let requests = 0;
    const server = await serveOnLoopback((_, response) => response.end(String(++requests > 0)));
    const address = `${server.origin}/name.json`;
    const args = ['validate', '-', '--schema', file('remote.json', `{"$ref":"${address}"}`)];
    const without = await run(args, '1');
    const withCopy = await run(
      [...args, '--ref', `${address}=${file('name.json', '{"minimum":2}')}`],
      '1',
    );
    await server.close();
    expect(without).toMatchObject({
      status: 1,
      stderr: expect.stringContaining(`--ref ${address}=FILE`),
    });
    expect(withCopy.stdout).toBe('<stdin>:1:1: (root): Must be at least 2.\n');
    expect(requests).toBe(0);
  });
});
