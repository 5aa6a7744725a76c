import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { buffer } from 'node:stream/consumers';
import { runInNewContext } from 'node:vm';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { serveOnLoopback, type LoopbackServer } from '@/lib/cli/loopback';
import type { RecordedRequest } from '@/lib/network/request';
import { toCurl, toFetch } from '@/lib/network/snippets';
import { headers, samplePost, sampleRequest } from './sample-request';

const AWKWARD = `it's "q" !! !$ $(echo a) \`echo b\` \${HOME} \\n \\ %s; & | * #`;
let server: LoopbackServer;
const received: {
  method?: string;
  url?: string;
  headers: NodeJS.Dict<string | string[]>;
  body: string;
  hex: string;
}[] = [];

beforeAll(async () => {
  server = await serveOnLoopback(async (request, response) => {
    const { method, url, headers } = request;
    const bytes = await buffer(request);
    received.push({ method, url, headers, body: String(bytes), hex: bytes.toString('hex') });
    response.end('{}');
  });
});
afterAll(() => server.close());

function inShell(shell: string) {
  return async (request: RecordedRequest) => {
    const child = spawn(shell, {
      env: { PATH: process.env.PATH },
      stdio: ['pipe', 'ignore', 'ignore'],
    });
    child.stdin.end(toCurl(request));
    expect((await once(child, 'exit'))[0]).toBe(0);
  };
}

async function inNode(request: RecordedRequest) {
  await (await runInNewContext(toFetch(request), { fetch, Blob })).text();
}

describe.each([
  ['curl in sh', inShell('sh')],
  ['curl in bash', inShell('bash')],
  ['fetch', inNode],
])('%s', (_, run) => {
  async function send(request: RecordedRequest, path = '/') {
    received.length = 0;
    await run({ ...request, url: server.origin + path });
    expect(received).toHaveLength(1);
    return received[0]!;
  }

  test.each([
    ['shell syntax', AWKWARD],
    ['a leading @', '@no-such-file'],
    ['line breaks', '\n{\n"a": 9007199254740993\n}\n\n'],
    ['control characters', `-\r\n\x001\t\x1b[0m\x7f\x85 \\c ${AWKWARD}\n`],
    ['text beyond ASCII', 'é 日本語 😀 \u2028'],
    ['more than fits in an argument', "é'".repeat(70_000)],
  ])('sends a body with %s', async (_, body) => {
    const sent = await send(samplePost(body));
    expect(sent).toMatchObject({
      method: 'POST',
      body,
      headers: { 'content-type': 'application/json' },
    });
  });

  test('sends the exact bytes of a binary payload', async () => {
    const postData = {
      mimeType: 'application/cbor',
      bytes: Uint8Array.of(0xff, 0, 0x27, 0x31, 10),
    };
    expect((await send(sampleRequest({ method: 'POST', postData }))).hex).toBe('ff0027310a');
  });

  test('sends a URL with globs and shell syntax once, as it is', async () => {
    const path = "/it's/[1-3]?a[]={b,c}&d=$(e)!";
    expect((await send(sampleRequest(), `${path}#part`)).url).toBe(path);
  });

  test.each(['GET', 'HEAD', 'POST', 'DELETE'])('keeps the method %s', async (method) => {
    expect(await send(sampleRequest({ method }))).toMatchObject({ method, body: '' });
  });

  test('keeps headers, but for those of the connection', async () => {
    const requestHeaders = headers(
      [':authority', 'a.test'],
      ['@file', 'x'],
      ['Content-Length', '999'],
      ['Connection', 'keep-alive'],
      ['Accept-Encoding', 'gzip'],
      ['x-text', AWKWARD],
      ['x-empty', ''],
      ['x-twice', '1'],
      ['x-twice', '2\n3'],
      ['x-tab', "a\t'b"],
      ['x-wide', '日本'],
      ['cookie', 'a=1; b=2'],
    );
    const sent = await send(samplePost('abc', '', { method: 'PUT', requestHeaders }));
    expect(sent).toMatchObject({ method: 'PUT', body: 'abc' });
    expect(sent.headers).not.toHaveProperty('content-type');
    expect(sent.headers).toMatchObject({
      'content-length': '3',
      'x-text': AWKWARD,
      'x-empty': '',
      'x-twice': '1, 2, 3',
      'x-tab': "a\t'b",
      'x-wide': Buffer.from('日本').toString('latin1'),
      cookie: 'a=1; b=2',
    });
  });

  test('rebuilds a multipart form from its fields', async () => {
    const postData = { mimeType: 'multipart/form-data', params: [{ name: 'a', value: AWKWARD }] };
    const sent = await send(sampleRequest({ method: 'POST', postData }));
    const type = String(sent.headers['content-type']);
    const form = await new Response(sent.body, { headers: { 'content-type': type } }).formData();
    expect([...form]).toEqual([['a', AWKWARD]]);
  });
});

test('a method from a file cannot become shell syntax', () => {
  expect(toCurl(sampleRequest({ method: "A'$B", url: 'http://a.test/' }))).toBe(
    "curl 'http://a.test/' \\\n  -X 'A'\\''$B'",
  );
});

test.each(['-o x', 'file:///tmp/a.json', 'ws://a.test/', 'data:,1', ' http://a.test/', 'http:a'])(
  'there is no cURL command for the URL %s',
  (url) => expect(toCurl(sampleRequest({ url }))).toBeUndefined(),
);
