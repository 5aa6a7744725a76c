import { encode as toMsgpack } from '@msgpack/msgpack';
import { Encoder } from 'cbor-x';
import { describe, expect, test } from 'vitest';
import { MessageFeed } from '@/lib/network/messages/feed';
import { recordsOf } from '@/lib/network/messages/records';
import { streamOf, withoutOlderHalf, type Message } from '@/lib/network/messages/stream';
import { RequestSearch } from '@/lib/network/request-search';
import { headers, sampleRequest } from './sample-request';

const SOCKET_IO = 'wss://a.test/socket.io/?EIO=4&transport=websocket';
const toCbor = (value: unknown) => new Encoder({ useRecords: false }).encode(value);
const hex = (digits: string) => Buffer.from(digits, 'hex');

function messageOf(data: string | Uint8Array, changes: Partial<Message> = {}): Message {
  const binary = typeof data !== 'string';
  const text = binary ? Buffer.from(data).toString('base64') : data;
  return { time: 0, direction: 'received', data: text, binary, ...changes };
}

function socketWith(messages: Message[], changes = {}) {
  const stream = streamOf('socket', messages);
  return sampleRequest({ id: 1, stream, body: { missing: 'unfinished' }, ...changes });
}

/** The records of one frame, without their direction and braces. */
async function read(data: string | Uint8Array, changes = {}) {
  const text = await (await recordsOf(socketWith([messageOf(data)], changes))).text();
  const lines = text.trimEnd().split('\n');
  return lines.map((line) => line.slice('{"direction":"received",'.length, -1));
}

test('a record has the time, the direction and the data as it was spelled', async () => {
  const data = '{\r\n "id": 9007199254740993, "p": 1.0, "p": "\\u00e9"}\n';
  const sent = messageOf(data, { time: 1704153600.0254, direction: 'sent' });
  expect(await (await recordsOf(socketWith([sent]))).text()).toBe(
    '{"time":"2024-01-02T00:00:00.025Z","direction":"sent",' +
      '"data":{ "id": 9007199254740993, "p": 1.0, "p": "\\u00e9"}}\n',
  );
});

test('an event keeps its name and id, and data that is not JSON stays text', async () => {
  const stream = streamOf('events', [messageOf('[DONE]', { event: 'end', id: '7' })]);
  expect(await (await recordsOf(sampleRequest({ stream }))).text()).toBe(
    '{"direction":"received","event":"end","id":"7","data":"[DONE]"}\n',
  );
});

test.each(['', 'ping', '{"a":', '1},"x":{', '{"a":1}\n{"a":2}', '42x', 'a\x1e', '"\ud800"'])(
  'the text %j stays one string',
  async (text) => expect(await read(text)).toEqual([`"data":${JSON.stringify(text)}`]),
);

test.each([
  ['0{"sid":"a"}', '"engine.io","packet":"open","data":{"sid":"a"}'],
  ['2', '"engine.io","packet":"ping"'],
  ['3probe', '"engine.io","packet":"pong","data":"probe"'],
  ['40', '"socket.io","packet":"connect"'],
  ['41/admin,', '"socket.io","packet":"disconnect","namespace":"/admin"'],
  ['42["a\\"b",1.0]', '"socket.io","packet":"event","event":"a\\"b","data":["a\\"b",1.0]'],
  ['43/admin,12["ok"]', '"socket.io","packet":"ack","namespace":"/admin","ack":12,"data":["ok"]'],
  ['451-["up"]', '"socket.io","packet":"binary_event","attachments":1,"event":"up","data":["up"]'],
])('reads the Socket.IO frame %s', async (frame, members) => {
  expect(await read(frame, { url: SOCKET_IO })).toEqual([`"format":${members}`]);
});

test('at another address, takes an event for Socket.IO but a number for a number', async () => {
  expect((await read('42["a"]'))[0]).toContain('"socket.io"');
  expect(await read('42')).toEqual(['"data":42']);
});

test('makes a record of each SignalR message in a frame', async () => {
  expect(await read('{"type":6}\x1e{"type":1}\x1e')).toEqual([
    '"format":"signalr","data":{"type":6}',
    '"format":"signalr","data":{"type":1}',
  ]);
  const long = toMsgpack([1, {}, null, 'x'.repeat(195)]);
  expect(long).toHaveLength(201);
  expect(await read(Buffer.concat([hex('029106'), hex('c901'), long]))).toEqual([
    '"format":"signalr-msgpack","data":[6]',
    `"format":"signalr-msgpack","data":[1,{},null,"${'x'.repeat(195)}"]`,
  ]);
});

test.each([
  ['msgpack', toMsgpack({ id: 2n ** 53n + 1n }, { useBigInt64: true }), '{"id":9007199254740993}'],
  ['msgpack', toMsgpack([1, 'é']), '[1,"é"]'],
  ['cbor', toCbor({ id: 2n ** 53n + 1n }), '{"id":9007199254740993}'],
  ['cbor', toCbor([1, 'é']), '[1,"é"]'],
  ['utf-8', Buffer.from('{"a":1.0}'), '{"a":1.0}'],
  ['signalr', Buffer.from('{}\x1e'), '{}'],
  ['binary', hex('089601'), '{"$bytes":"CJYB"}'],
  ['binary', hex('01'), '{"$bytes":"AQ=="}'],
  ['binary', hex(''), '{"$bytes":""}'],
  // An empty list in CBOR, and an empty map in MessagePack.
  ['binary', hex('80'), '{"$bytes":"gA=="}'],
])('reads a binary frame as %s: %#', async (format, bytes, json) => {
  expect(await read(bytes)).toEqual([`"format":"${format}","data":${json}`]);
});

test("believes the format that the socket's subprotocol names", async () => {
  const under = (name: string) => ({ responseHeaders: headers(['Sec-WebSocket-Protocol', name]) });
  expect(await read(hex('80'), under('wamp.2.cbor'))).toEqual(['"format":"cbor","data":[]']);
  expect(await read(hex('80'), under('wamp.2.msgpack'))).toEqual(['"format":"msgpack","data":{}']);
});

describe('a growing stream', () => {
  const all = [messageOf('"pin"'), messageOf('2', { direction: 'sent' }), messageOf('"a pin"')];

  class Document {
    chunks: Blob[] = [];
    state = 'open';
    append = (chunk: Blob) => void this.chunks.push(chunk);
    finish = () => void (this.state = 'finished');
    data = async () => (await new Blob(this.chunks).text()).match(/(?<="data":).*(?=\})/g);
  }

  test('is appended to one document, which is finished with the request', async () => {
    const feed = new MessageFeed(() => new Document());
    expect(await feed.show(socketWith([]))).toBeUndefined();
    const first = (await feed.show(socketWith(all.slice(0, 1))))!;
    expect(await feed.show(socketWith(all, { body: { missing: 'socket' } }))).toBe(first);
    expect([await first.data(), first.state]).toEqual([['"pin"', '2', '"a pin"'], 'finished']);
  });

  test('gets a new document for one direction, or when messages are dropped', async () => {
    const feed = new MessageFeed(() => new Document());
    const request = socketWith(all);
    await feed.show(request);
    expect(await (await feed.show(request, 'sent'))!.data()).toEqual(['2']);
    await feed.show(request);
    const rest = await feed.show({ ...request, stream: withoutOlderHalf(request.stream!) });
    expect(await rest!.data()).toEqual(['"a pin"']);
  });

  test('is searched as it grows, with offsets into its records', async () => {
    const search = new RequestSearch('PIN');
    const cover = async (request: ReturnType<typeof socketWith>) => {
      for await (const step of search.cover([request])) void step;
      const text = await (await recordsOf(request)).text();
      expect(search.offsets.get(1)).toEqual([...text.matchAll(/pin/g)].map(({ index }) => index));
    };
    await cover(socketWith(all.slice(0, 1)));
    await cover(socketWith(all));
    await cover(socketWith([], { stream: withoutOlderHalf(streamOf('socket', all)) }));
  });
});
