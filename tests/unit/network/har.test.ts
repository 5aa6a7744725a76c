import { createRequire } from 'node:module';
import { gzipSync } from 'node:zlib';
import { Validator, type Schema } from '@cfworker/json-schema';
import { describe, expect, test } from 'vitest';
import { MAX_HAR_BYTES, readHar, writeHar } from '@/lib/network/har';
import { describeHarProblems } from '@/lib/network/har-problems';
import { payloadsOf } from '@/lib/network/payload';
import { headers, samplePost, sampleRequest } from './sample-request';

const BODY = '{"id":9007199254740993,"p":1.0,"p":"é"}\r\n';
const url = 'https://a.test/';
const harOf = (...entries: unknown[]) => JSON.stringify({ log: { entries } });
const withContent = (content: object) => ({ request: { url }, response: { content } });
const read = (file: string | Uint8Array) => readHar(new Blob([Buffer.from(file)]));
const bytesOf = async (body: unknown) => Buffer.from(await (body as Blob).arrayBuffer());

describe('reading', () => {
  const file = harOf(withContent({ text: BODY }));

  test.each([
    ['UTF-8', file],
    ['UTF-8 with a byte order mark', `\ufeff${file}`],
    ['UTF-16LE', Buffer.from(`\ufeff${file}`, 'utf16le')],
    ['UTF-16BE with no mark', Buffer.from(file, 'utf16le').swap16()],
    [
      'base64',
      harOf(withContent({ text: Buffer.from(BODY).toString('base64'), encoding: 'base64' })),
    ],
  ])('gives the exact body from %s', async (_, bytes) => {
    const { requests, problems } = await read(bytes);
    expect(problems).toEqual([]);
    expect(await bytesOf(requests[0]!.body)).toEqual(Buffer.from(BODY));
  });

  test('takes entries with the gaps that Firefox and Safari leave', async () => {
    const { requests, problems } = await read(
      harOf(
        {
          startedDateTime: '2024-01-02T01:00:00.000+01:00',
          time: null,
          timings: {},
          request: { url, method: 'POST', postData: { mimeType: '', params: [], text: 'a' } },
          response: {
            status: 200,
            headers: headers(['Content-Type', 'text/json']),
            content: { size: 9, text: '' },
          },
        },
        {
          _fetchType: 'Memory Cache',
          time: 1.5,
          request: { url, httpVersion: '', headers: [] },
          response: { status: '304', content: { size: -1 } },
        },
        { request: { url } },
      ),
    );
    const body = { missing: 'not-in-file' };
    expect(problems).toEqual([]);
    expect(requests).toMatchObject([
      {
        startedAt: Date.UTC(2024, 0, 2),
        time: 0,
        mimeType: 'text/json',
        size: 9,
        body,
        postData: { text: 'a' },
      },
      { status: 304, size: undefined, time: 1.5, body },
      { method: 'GET', status: 0, body },
    ]);
  });

  test.each([
    ['{"a":1}', undefined],
    ['Not Found', undefined],
    ['null', undefined],
    ['1234', 4],
    ['pong', 4],
  ])('keeps the plain text %s that is labelled base64', async (text, size) => {
    const content = { text, size, encoding: 'base64', mimeType: 'application/json' };
    const [request] = (await read(harOf(withContent(content)))).requests;
    expect([String(await bytesOf(request!.body)), request!.doubt]).toEqual([text, 'not-base64']);
  });

  test.each([
    [{ text: '[1,2', size: 2_000_000 }, 4, 'short'],
    [{ text: btoa('x'.repeat(300)).slice(0, 201), encoding: 'base64', size: 300 }, 150, 'short'],
    [{ text: '[1]', size: 6 }, 3, 'byte-order-mark'],
    [{ text: '"é"', size: 4 }, 4, undefined],
  ])(
    'keeps the true size of a body, and says if it holds less: %#',
    async (content, held, doubt) => {
      const { requests } = await read(harOf(withContent(content)));
      for (const [request] of [requests, (await readHar(await writeHar(requests))).requests]) {
        const { body, size } = request!;
        expect([(body as Blob).size, size, request!.doubt]).toEqual([held, content.size, doubt]);
      }
    },
  );

  test.each([
    ['JSON', Buffer.from(BODY), 'application/json'],
    ['CBOR', Buffer.from('a161ff00', 'hex'), 'application/cbor'],
  ])('decodes a %s payload from base64, and exports it whole', async (_, bytes, mimeType) => {
    const postData = { mimeType, text: bytes.toString('base64'), encoding: 'base64' };
    const { requests } = await read(harOf({ request: { url, method: 'POST', postData } }));
    for (const [request] of [requests, (await readHar(await writeHar(requests))).requests]) {
      expect(await bytesOf(payloadsOf(request!)[0]!.body)).toEqual(bytes);
    }
  });

  test('names bad entries, and keeps the rest', async () => {
    const { requests, problems } = await read(
      harOf({ request: {} }, { request: { url, headers: 1 } }, { request: { url } }),
    );
    expect(requests).toHaveLength(1);
    expect(problems).toEqual([
      { code: 'bad-entry', entry: 1, field: 'request.url' },
      { code: 'bad-entry', entry: 2, field: 'request.headers' },
    ]);
    expect(describeHarProblems(problems)).toMatch(/^Entry 1 .* request\.url .* 1 more entry has/);
  });

  test.each([
    [' \n', { code: 'empty' }],
    ['null', { code: 'not-har' }],
    ['{"log":{"entries":{}}}', { code: 'not-har' }],
    ['<!doctype html><html lang="en"></html>', { code: 'not-json', line: 1, column: 1 }],
    ['{"log":\n {"a" 1}}', { code: 'not-json', line: 2, column: 7 }],
    ['{"log": {"entries":\n [1, 2, oops, 3, 4, 5, 6]}}', { code: 'not-json', line: 2, column: 9 }],
    ['{"log":\n{"entr', { code: 'truncated', line: 2, column: 7 }],
    ['{"log":', { code: 'truncated', line: 1, column: 8 }],
    [Buffer.from('{\n"é":1}', 'latin1'), { code: 'bad-encoding', line: 2, column: 2 }],
    [gzipSync(file), { code: 'compressed' }],
  ])('names the cause and place of bad file %#', async (bytes, problem) => {
    expect(await read(bytes)).toEqual({ requests: [], problems: [problem] });
  });

  test('refuses a file over the limit without reading it', async () => {
    const { problems } = await readHar({ size: MAX_HAR_BYTES * 2 } as Blob);
    expect(describeHarProblems(problems)).toContain('is 500 MB, and the limit is 250 MB');
  });
});

describe('writing', () => {
  const { har, ...parts }: Record<string, Schema> = createRequire(import.meta.url)('har-schema');
  const validator = new Validator(har!, '7');
  for (const part of Object.values(parts)) validator.addSchema(part);

  const signedIn = samplePost(BODY, 'application/json', {
    url: 'https://me:secret@a.test/?a=1',
    requestHeaders: headers(
      ['Cookie', 'a=secret=; b=2'],
      ['AUTHORIZATION', 'secret'],
      ['proxy-authorization', 'secret'],
      ['X-Api-Key', 'secret'],
      ['x-amz-security-token', 'secret'],
      [':authority', 'a.test'],
      ['accept', '*/*'],
    ),
    responseHeaders: headers(['Set-Cookie', 'c=secret; Path=/\nd=4']),
  });

  test.each([true, false])('follows the HAR 1.2 schema, with secrets: %s', async (secrets) => {
    const requests = [signedIn, sampleRequest({ body: { missing: 'over-budget' } })];
    const written = JSON.parse(await (await writeHar(requests, { secrets })).text());
    expect(validator.validate(written).errors).toEqual([]);
    delete written.log.entries[0].cache;
    expect(validator.validate(written).valid).toBe(false);
  });

  test('leaves out cookies and credentials by default', async () => {
    const text = await (await writeHar([signedIn])).text();
    expect(text).not.toContain('secret');
    expect(JSON.parse(text).log.entries[0].request.headers).toEqual(
      headers([':authority', 'a.test'], ['accept', '*/*']),
    );
  });

  test('keeps everything when asked to', async () => {
    const file = await writeHar([signedIn], { secrets: true });
    const [{ request, response }] = JSON.parse(await file.text()).log.entries;
    expect(request.cookies).toEqual(headers(['a', 'secret='], ['b', '2']));
    expect(response.cookies).toEqual(headers(['c', 'secret'], ['d', '4']));
    expect((await readHar(file)).requests).toMatchObject([
      { ...signedIn, id: expect.any(Number), body: expect.any(Blob) },
    ]);
  });

  test("messages and failures come back in Chrome's own fields", async () => {
    const entries = [
      {
        _resourceType: 'websocket',
        _droppedMessages: 7,
        _webSocketMessages: [
          { type: 'send', time: 1700000000.123456, opcode: 1, data: '{ "id": 9007199254740993 }' },
          { type: 'receive', time: 1700000001, opcode: 2, data: '/wA=' },
        ],
      },
      {
        response: { status: 200, _error: 'net::ERR_ABORTED' },
        _eventSourceMessages: [
          { time: 1.5, eventName: 'message', eventId: '', data: 'a\nb' },
          { time: 2, eventName: 'stop', eventId: '4', data: '' },
        ],
      },
    ];
    const { requests } = await read(harOf(...entries.map((it) => ({ ...it, request: { url } }))));
    const written = JSON.parse(await (await writeHar(requests)).text());
    expect(written.log.entries).toMatchObject(entries);
    expect(validator.validate(written).errors).toEqual([]);
  });

  test('bodies come back byte for byte', async () => {
    const bodies = [BODY, `\ufeff${BODY}`, '', Buffer.alloc(20_000, 'ff00a1', 'hex')].map((body) =>
      Buffer.from(body),
    );
    const file = await writeHar(bodies.map((body) => sampleRequest({ body: new Blob([body]) })));
    const { requests } = await readHar(file);
    expect(await Promise.all(requests.map(({ body }) => bytesOf(body)))).toEqual(bodies);
  });
});
