import { once } from 'node:events';
import { afterAll, expect, test } from 'vitest';
import { WebSocket } from 'ws';
import { serveOnLoopback } from '@/lib/cli/loopback';
import { sampleApi } from '@/lib/cli/sample/api';
import { sampleSocket } from '@/lib/cli/sample/telescope';

const server = await serveOnLoopback(sampleApi, sampleSocket);
afterAll(() => server.close());

test('every link in the index leads to an endpoint', async () => {
  const { endpoints } = await (await fetch(server.origin)).json();
  expect(Object.values(endpoints)).toContain('/observatories');
  for (const path of Object.values(endpoints)) {
    const response = await fetch(server.origin + path);
    expect(response.status, String(path)).toBe(path === '/dome' ? 503 : 200);
    await response.body?.cancel();
  }
});

test.each(['/observatories', '/exact', '/log'])('each line of %s is valid JSON', async (path) => {
  const text = await (await fetch(server.origin + path)).text();
  for (const line of text.trim().split('\n')) expect(JSON.parse(line)).toBeTypeOf('object');
});

test('GraphQL answers a query with data, and a mutation with an error', async () => {
  const ask = async (query: string) =>
    (
      await fetch(`${server.origin}/graphql`, { method: 'POST', body: JSON.stringify({ query }) })
    ).json();
  expect((await ask('{ observations { id } }')).data.observations).toHaveLength(3);
  expect((await ask('mutation { book { id } }')).errors).toHaveLength(1);
});

test('the telescope reports until it is told to park, and then closes its socket', async () => {
  const socket = new WebSocket(`${server.origin}/telescope`);
  const next = async () => JSON.parse((await once(socket, 'message'))[0]);
  expect(await next()).toHaveProperty('position');
  const messages: string[] = [];
  socket.on('message', (data) => messages.push(String(data))).send('{"command":"park"}');
  await once(socket, 'close');
  expect(messages.at(-1)).toBe('{"state":"parked"}');
});

test('the server stops while a socket is open', async () => {
  const own = await serveOnLoopback(sampleApi, sampleSocket);
  const socket = new WebSocket(`${own.origin}/telescope`);
  await once(socket, 'open');
  const [[code]] = await Promise.all([once(socket, 'close'), own.close()]);
  expect(code).toBe(1006);
});
