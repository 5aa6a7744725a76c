import { expect, test } from 'vitest';
import { DocumentClient } from '@/lib/engine/client';

function connected() {
  const engines = [];
  const client = new DocumentClient((reply) => {
    const engine = { reply, received: [] };
    engines.push(engine);
    return { send: (message) => engine.received.push(message), close() {} };
  });
  return { client, engines };
}

const status = (bytes, complete) => ({ type: 'status', status: { bytes, rows: bytes, complete } });

test('rebuilds a dead engine from the body, and asks it what was left unanswered', async () => {
  const { client, engines } = connected();
  client.append(new Blob(['[1,']));
  client.append(new Blob(['2]']));
  client.finish();
  engines[0].reply(status(5, true));
  const answer = client.request('rowAt', { offset: 3 });
  engines[0].reply({ type: 'fault', cause: 'gone' });

  engines[1].reply(status(3, false));
  expect(client.state).toMatchObject({ rows: 5, complete: true });
  expect(engines[1].received.map(({ type }) => type)).toEqual(['append', 'finish']);
  expect(await engines[1].received[0].chunk.text()).toBe('[1,2]');

  engines[1].reply(status(5, true));
  engines[1].reply({ type: 'answer', id: engines[1].received[2].id, answer: 2 });
  expect(await answer).toBe(2);
});

test('gives up on an engine that keeps dying, and still has the body', async () => {
  const { client, engines } = connected();
  client.append(new Blob(['[1]']));
  const answer = client.request('rowAt', { offset: 0 });
  for (let at = 0; at < 4; at++) engines[at].reply({ type: 'fault', cause: 'no memory' });
  await expect(answer).rejects.toThrow('no memory');
  expect([engines.length, client.state.failure]).toEqual([4, 'no memory']);
  expect(await client.body.text()).toBe('[1]');
});

test('gives a new engine the adopted index, so that it need not index', async () => {
  const { client, engines } = connected();
  const index = { packed: new Blob(['packed']) };
  client.adopt(new Blob(['[1]']), index);
  engines[0].reply(status(3, true));
  engines[0].reply({ type: 'fault', cause: 'gone' });
  expect(engines[1].received).toMatchObject([{ type: 'adopt', index }]);
  expect(await engines[1].received[0].body.text()).toBe('[1]');
});

test('has a new engine stop where the old one was cancelled', () => {
  const { client, engines } = connected();
  client.append(new Blob(['[1,2,3]']));
  client.finish();
  client.setPaused(true);
  engines[0].reply(status(3, false));
  engines[0].reply({ type: 'fault', cause: 'gone' });
  expect(engines[1].received[0]).toEqual({ type: 'limit', bytes: 3 });
  client.setPaused(false);
  expect(engines[1].received.at(-1)).toEqual({ type: 'limit', bytes: Infinity });
});

test('is not left cancelled when the end was reached first', () => {
  const { client, engines } = connected();
  client.append(new Blob(['[1]']));
  client.finish();
  client.setPaused(true);
  engines[0].reply(status(3, true));
  expect(client.state).toMatchObject({ complete: true, paused: false });
});
