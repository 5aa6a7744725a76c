import { afterAll, expect, test } from 'vitest';
import { serveOnLoopback } from '@/lib/cli/loopback';
import { formatListener } from '@/lib/cli/server/listener';
import { Pool } from '@/lib/cli/server/pool';
import { useCli } from './bundle';
import { startServer } from './command';

const { command, run } = await useCli();
const { origin, stop } = await startServer(command);
afterAll(() => void stop());

async function send(body: BodyInit, to = origin) {
  const response = await fetch(`${to}/format`, { method: 'POST', body, duplex: 'half' });
  return [response.status, await response.json()];
}
const post = (jsonString: unknown, options?: unknown) =>
  send(JSON.stringify({ jsonString, options }));

test('listens on loopback, and says so when the port is taken', async () => {
  expect(origin).toMatch(/^http:\/\/127\.0\.0\.1:[1-9]\d*$/);
  expect(await run(['serve', '--port', new URL(origin).port])).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('already in use'),
  });
});

test.each([
  [undefined, '{\n  "b": 9007199254740993,\n  "a": "\u2028 é"\n}'],
  [
    { indent: 1, indentChar: ' ', sortKeys: true, compact: false },
    '{\n "a": "\u2028 é",\n "b": 9007199254740993\n}',
  ],
  [{ indentChar: '\t' }, '{\n\t"b": 9007199254740993,\n\t"a": "\u2028 é"\n}'],
  [{ indentChar: '\t', indent: 2 }, '{\n\t\t"b": 9007199254740993,\n\t\t"a": "\u2028 é"\n}'],
  [{ compact: true }, '{"b":9007199254740993,"a":"\u2028 é"}'],
])('formats with the options %j', async (options, formattedJsonString) => {
  expect(await post('{"b":9007199254740993, "a":"\u2028 é"}', options)).toEqual([
    200,
    { formattedJsonString },
  ]);
});

test.each([
  ['[1,\n x]', undefined, 'Invalid JSON', 'line 2, column 2'],
  ['1\n2', undefined, 'Invalid JSON', 'More text follows'],
  ['1', { indent: 11 }, 'Invalid options', 'options.indent'],
  ['1', { indentChar: 'x' }, 'Invalid options', 'options.indentChar'],
  ['1', { sortkeys: true }, 'Invalid options', 'sortkeys'],
  [{ a: 1 }, undefined, 'Invalid request', 'jsonString'],
  ['"\ud800"', undefined, 'Invalid request', 'surrogate'],
])('answers %j with options %j with 400', async (text, options, error, details) => {
  expect(await post(text, options)).toEqual([
    400,
    { error, details: expect.stringContaining(details) },
  ]);
});

test('refuses a body that is not JSON, another path and another method', async () => {
  expect(await send('jsonString=1')).toMatchObject([400, { error: 'Invalid request body' }]);
  expect((await fetch(`${origin}/`, { method: 'POST' })).status).toBe(404);
  const { status, headers } = await fetch(`${origin}/format`);
  expect([status, headers.get('allow')]).toEqual([405, 'POST']);
});

test('takes a body of 16 MB, and refuses a byte more, declared or not', async () => {
  const body = '{"jsonString":"1"}'.padEnd(16_000_000);
  const refusal = [413, { error: 'Body too large', details: expect.stringContaining('16 MB') }];
  expect(await send(body)).toEqual([200, { formattedJsonString: '1' }]);
  expect(await send(`${body} `)).toEqual(refusal);
  expect(await send(new Blob([body, ' ']).stream())).toEqual(refusal);
});

test('refuses nesting that would indent to 1 GB, and answers a crowd meanwhile', async () => {
  const bomb = post('['.repeat(10_000) + ']'.repeat(10_000), { indent: 10 });
  const numbers = Array.from({ length: 12 }, (_, number) => `${number}`);
  expect(await Promise.all(numbers.map((text) => post(text)))).toEqual(
    numbers.map((formattedJsonString) => [200, { formattedJsonString }]),
  );
  expect(await bomb).toEqual([
    413,
    { error: 'Result too large', details: expect.stringContaining('64 MB') },
  ]);
});

test("logs a worker's fault under a request id, and tells the client only the id", async () => {
  const logged: string[] = [];
  const pool = new Pool(new URL('data:text/javascript,throw new Error("secret")'));
  const server = await serveOnLoopback(
    formatListener(
      (body) => pool.answer(body),
      (line) => logged.push(line),
    ),
  );
  const [status, fields] = await send('{}', server.origin);
  await server.close();
  expect([status, fields]).toEqual([
    500,
    { error: 'Internal server error', requestId: expect.stringMatching(/^[\da-f-]{36}$/) },
  ]);
  expect(logged).toEqual([expect.stringMatching(`${fields.requestId}.*secret`)]);
});
