import { execFile, execFileSync } from 'node:child_process';
import { mkdtemp, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { promisify } from 'node:util';
import { describe, expect, onTestFinished, test } from 'vitest';
import { serveOnLoopback } from '@/lib/cli/loopback';
import { posixCommands } from '@/lib/requests/curl/posix-words';
import { readCurl } from '@/lib/requests/curl/read';
import { writeCurl } from '@/lib/requests/curl/write';
import { isCurlCommand } from '@/lib/requests/recognize';
import { entry, newAuth, newRequest } from '@/lib/requests/request';
import { formOf, post, problemOf, rows, sent } from './support';

const read = (command) => sent(readCurl(command).request);

describe('as browsers copy it', () => {
  const expected = {
    method: 'POST',
    url: 'https://a.test/x?f[a]=1&q=%20b',
    headers: { 'content-type': 'application/json', cookie: 'a=1; b=2', 'x-empty': '' },
    body: '{"id":9007199254740993,\n"s":"it\'s \\"$5\\" & 100%x!\\n"}',
  };
  const commands = {
    'Chrome, bash': String.raw`curl --url 'https://a.test/x?f\[a\]=1&q=%20b' \
  -H 'content-type: application/json' \
  -b 'a=1; b=2' \
  -H 'x-empty;' \
  --data-raw $'{"id":9007199254740993,\n"s":"it\'s \\"$5\\" & 100%x${'\\u0021'}\\n"}'`,
    'Chrome, cmd': String.raw`curl --url ^"https://a.test/x?f^\[a^\]=1^&q=^%^20b^" ^
  -H ^"content-type: application/json^" ^
  -b ^"a=1; b=2^" ^
  -H ^"x-empty;^" ^
  --data-raw ^"^{^\^"id^\^":9007199254740993,^

^\^"s^\^":^\^"it's ^\^\^\^"^$5^\^\^\^" ^& 100^%^x^!^\^\n^\^"^}^"`,
    'older Chrome, cmd': String.raw`curl "https://a.test/x?f^\[a^\]=1&q=^%^20b" ^
  -H "content-type: application/json" ^
  -H "cookie: a=1; b=2" ^
  -H "x-empty;" ^
  --data-raw ^"^{^\^"id^\^":9007199254740993,^

^\^"s^\^":^\^"it's ^\^\^\^"^$5^\^\^\^" & 100^%^x^!^\^\n^\^"^}^" ^
  --compressed`,
    'Firefox, POSIX': String.raw`curl 'https://a.test/x?f[a]=1&q=%20b' --globoff --compressed -X POST -H 'Content-Type: application/json' -H 'Connection: keep-alive' -H 'Cookie: a=1; b=2' -H 'X-Empty;' --data-raw $'{"id":9007199254740993,\n"s":"it\'s \\"$5\\" & 100%x\041\\n"}'`,
    'Firefox, Windows': String.raw`curl.exe ^"https://a.test/x?f^[a^]=1&q=^%^20b^" ^
  -X POST ^
  -H ^"Content-Type: application/json^" ^
  -H ^"Cookie: a=1; b=2^" ^
  -H ^"X-Empty;^" ^
  --data-raw ^"{\"id\":9007199254740993,^

\"s\":\"it's \\\"\$5\\\" & 100^%^x^!\\n\"}^"`,
    'older Firefox, Windows': String.raw`curl "https://a.test/x?f[a]=1&q="%"20b" -X POST -H "Content-Type: application/json" -H "Cookie: a=1; b=2" -H "X-Empty;" --data-raw "{""id"":9007199254740993,"^

"""s"":""it's \\""$5\\"" & 100"%"x!\\n""}"`,
  };
  test.each(Object.entries(commands))('%s', async (_, command) => {
    expect(isCurlCommand(command)).toBe(true);
    expect(await read(command)).toEqual(expected);
    expect(await read(command.replaceAll('\n', '\r\n'))).toEqual(expected);
  });

  test('an upload opens as parts, and names the file that is not in the command', () => {
    const { request, skipped } = readCurl(
      String.raw`curl 'https://a.test' -H 'content-type: multipart/form-data; boundary=B' --data-raw $'--B\r\nContent-Disposition: form-data; name="a"\r\n\r\n1\r\n--B\r\nContent-Disposition: form-data; name="f"; filename="x.png"\r\n\r\n\r\n--B--\r\n'`,
    );
    expect(request.body.parts).toMatchObject([{ name: 'a', value: '1' }, { fileName: 'x.png' }]);
    expect(skipped).toEqual([{ kind: 'file', what: 'x.png' }]);
  });
});

describe('as people write it', () => {
  test.each([
    String.raw`a'b'"c"\ d '' "\$x \\ \q" e\
f # comment`,
    String.raw`$'\x41\101\t\xc3\xa9\q' a#b "it's" '\n' 5$ "$"`,
  ])('splits %j as bash does', (line) => {
    const printed = execFileSync('bash', ['-c', `printf '%s\\0' ${line}`], { encoding: 'utf8' });
    expect(posixCommands(line)[0].words).toEqual(printed.split('\0').slice(0, -1));
  });

  test.each([
    [
      'curl -sSL -XPUT a.test -d a=1 -d b=2',
      { method: 'PUT', url: 'http://a.test/', body: 'a=1&b=2' },
    ],
    [
      'curl -G a.test?x=1 --data-urlencode "q=a b&c"',
      { method: 'GET', url: 'http://a.test/?x=1&q=a%20b%26c' },
    ],
    ['$ curl -I http://a.test?a=1&b=2 | jq .', { method: 'HEAD', url: 'http://a.test/?a=1&b=2' }],
    [
      'curl a.test --json \'{"a":1.0}\'',
      { body: '{"a":1.0}', headers: { accept: 'application/json' } },
    ],
    [
      'curl -u Aladdin:"open sesame" a.test',
      { headers: { authorization: 'Basic QWxhZGRpbjpvcGVuIHNlc2FtZQ==' } },
    ],
    [
      'curl -A me -e http://r.test -o out a.test',
      { headers: { 'user-agent': 'me', referer: 'http://r.test' } },
    ],
    [String.raw`curl "a.test" -d "{\"a\":\"\"}"`, { body: '{"a":""}' }],
  ])('%s', async (command, expected) => {
    expect(await read(command)).toMatchObject(expected);
  });

  test('a shell variable becomes one of ours', () => {
    const { request } = readCurl('curl "$BASE/x" -H "Authorization: Bearer ${TOKEN}"');
    expect([request.url, request.headers[0].value]).toEqual(['{{BASE}}/x', 'Bearer {{TOKEN}}']);
  });

  test('lists what it leaves out, and does not turn Digest into Basic', () => {
    const { request, skipped } = readCurl(
      'curl -k --digest -u a:b -x p:1 a.test -d @a.json ; curl b.test',
    );
    expect(request.auth.kind).toBe('none');
    expect(skipped.map(({ what }) => what)).toEqual([
      '--insecure',
      'digest',
      '--proxy',
      'a.json',
      '1',
    ]);
  });

  test.each([
    ["curl a.test \\\n -d 'x", { code: 'unclosedQuote', line: 2, column: 5 }],
    ['curl "a.test/$(id)"', { code: 'shellCode', line: 1, column: 14 }],
    ['curl ^"a.test', { code: 'unclosedQuote', line: 1, column: 1 }],
    ['curl -H a:b', { code: 'curlWithoutUrl' }],
  ])('refuses %j', (command, problem) => {
    expect(problemOf(() => readCurl(command))).toEqual(problem);
  });
});

describe('the export', () => {
  async function run(request) {
    let arrived;
    const server = await serveOnLoopback(async (incoming, response) => {
      arrived = { method: incoming.method, headers: incoming.headers, body: await text(incoming) };
      response.end();
    });
    const cwd = await mkdtemp(join(tmpdir(), 'json-loupe-curl-'));
    onTestFinished(() => Promise.all([server.close(), rm(cwd, { recursive: true })]));
    await writeFile(join(cwd, 'a;b.txt'), 'from disk');
    const command = writeCurl({ ...request, url: '{{base}}/' }, rows({ base: server.origin }));
    await promisify(execFile)('sh', ['-c', command], { cwd, env: { PATH: process.env.PATH } });
    return arrived;
  }

  const body = '{"n":1.0,"s":"it\'s $(id) `id`\\n é"}\r\n';
  const auth = newAuth({ kind: 'basic', user: 'Aladdin', password: 'open sesame' });
  const json = post({ kind: 'json', text: body }, { method: 'PATCH', auth });

  test('sends the same request through curl', async () => {
    expect(await run(json)).toMatchObject({
      method: 'PATCH',
      body,
      headers: {
        'content-type': 'application/json',
        authorization: 'Basic QWxhZGRpbjpvcGVuIHNlc2FtZQ==',
      },
    });
  });

  test('reads back as the same request', async () => {
    expect(await read(writeCurl(json, []))).toEqual(await sent(json));
  });

  test('reads a file only for a part that is one', async () => {
    const parts = [
      entry('a', '@a;b.txt'),
      { ...entry('b', '<x";type=y'), type: 'text/plain' },
      { ...entry('c', ''), fileName: '../a;b.txt' },
    ];
    expect(await formOf(await run(post({ kind: 'multipart', parts })))).toEqual([
      ['a', '@a;b.txt'],
      ['b', '<x";type=y'],
      ['c', 'a;b.txt', 'from disk'],
    ]);
  });

  test('refuses an address that is a local file', () => {
    expect(problemOf(() => writeCurl(newRequest({ url: 'file:///a' }), [])).code).toBe('badUrl');
  });
});
