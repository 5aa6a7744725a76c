import { describe, expect, test } from 'vitest';
import { Recorder } from '@/lib/network/recorder';
import { RequestLog } from '@/lib/network/request-log';
import { events, logged, readerFor, seen, socket } from './devtools-log';

const sighting = (...args: Parameters<typeof logged>) => seen(logged(...args));
const messages = (recorder: Recorder) =>
  recorder.requests.map(({ stream }) => stream?.messages.map(({ data }) => data).join(''));
const names = (recorder: Recorder) => recorder.requests.map(({ url }) => url.split('/').at(-1));
const bodies = (recorder: Recorder) =>
  recorder.requests.map(({ body }) => ('missing' in body ? body.missing : body.size));

test('lists once a request that both sources report, whichever comes first', async () => {
  const recorder = new Recorder();
  await recorder.record(...sighting('early'));
  await recorder.backfill([sighting('early'), sighting('unfinished', { text: null })]);
  await recorder.record(...sighting('unfinished'));
  expect(names(recorder)).toEqual(['early', 'unfinished']);
  expect(bodies(recorder)).toEqual([3, 3]);
});

test('keeps identical requests that were sent in the same millisecond', async () => {
  const recorder = new Recorder();
  await recorder.record(...sighting('twin'));
  await recorder.backfill([sighting('twin'), sighting('twin')]);
  await recorder.record(...sighting('twin'));
  await recorder.record(...sighting('twin'));
  expect(names(recorder)).toHaveLength(3);
});

test('drops the oldest bodies to stay within the budget, and keeps their rows', async () => {
  const recorder = new Recorder(new RequestLog(7));
  for (const name of ['a', 'b', 'c']) await recorder.record(...sighting(name));
  await recorder.record(...sighting('huge', { size: 8 }));
  expect(bodies(recorder)).toEqual(['over-budget', 3, 3, 'over-budget']);
  recorder.clear();
  for (const name of ['d', 'e']) await recorder.record(...sighting(name));
  expect(bodies(recorder)).toEqual([3, 3]);
});

test('tells a body that Chrome dropped from an empty one', async () => {
  const recorder = new Recorder();
  await recorder.record(...sighting('dropped', { text: null }));
  await recorder.record(
    ...sighting('empty', { text: null, size: 0, headers: { 'content-length': '0' } }),
  );
  expect(bodies(recorder)).toEqual(['dropped-by-chrome', 0]);
});

test('keeps a base64 body as its bytes', async () => {
  const recorder = new Recorder();
  await recorder.record(...sighting('binary', { text: '/wCA', encoding: 'base64' }));
  const bytes = await (recorder.requests[0]!.body as Blob).arrayBuffer();
  expect([...new Uint8Array(bytes)]).toEqual([0xff, 0x00, 0x80]);
});

test('does not bring back a request that was cleared while its body was read', async () => {
  const recorder = new Recorder();
  const recording = recorder.record(...sighting('slow'));
  recorder.clear();
  await recording;
  expect(names(recorder)).toEqual([]);
});

test('looks inside mislabelled data, but not inside scripts or images', async () => {
  const recorder = new Recorder();
  await recorder.record(...sighting('data', { mimeType: 'text/html' }));
  await recorder.record(...sighting('page', { mimeType: 'text/html', text: '<p>' }));
  await recorder.record(...sighting('script', { mimeType: 'text/javascript', kind: 'script' }));
  await recorder.record(...sighting('image', { mimeType: 'image/png' }));
  await recorder.record(...sighting('model', { mimeType: 'model/gltf+json' }));
  expect(names(recorder)).toEqual(['data', 'model']);
});

test("keeps the new page's requests when a navigation is reported after them", async () => {
  const recorder = new Recorder();
  await recorder.record(...sighting('old', { at: 10 }));
  await recorder.record(...sighting('new', { at: 20 }));
  recorder.navigated(20);
  expect(names(recorder)).toEqual(['new']);
});

describe('unfinished requests', () => {
  function start(budget?: number) {
    const recorder = new Recorder(new RequestLog(budget));
    return { recorder, read: readerFor(recorder) };
  }

  test('lists a response once it has started, and updates the same row to its end', async () => {
    const { recorder, read } = start();
    await read([logged('slow', { status: 0 })]);
    expect(names(recorder)).toEqual([]);
    await read([logged('slow', { size: 1 })]);
    const [{ id }] = recorder.requests;
    await read([logged('slow', { size: 2 })]);
    expect(recorder.requests).toMatchObject([{ id, size: 2, body: { missing: 'unfinished' } }]);
    await recorder.record(...sighting('slow'));
    await read([logged('slow')]);
    await read([logged('slow')]);
    expect(recorder.requests).toMatchObject([{ id, size: 3, body: expect.any(Blob) }]);
  });

  test('does not reopen a request that finished while the log was being read', async () => {
    const { recorder, read } = start();
    await read([logged('quick', { size: 1 })], () => recorder.record(...sighting('quick')));
    expect(bodies(recorder)).toEqual([3]);
  });

  test('keeps apart twin streams that were opened in one millisecond', async () => {
    const { recorder, read } = start();
    await read([events('twin', ['a'], { queued: 1 }), events('twin', ['x'], { queued: 2 })]);
    const ended = events('twin', ['x', 'y'], { queued: 2 });
    await recorder.record(...seen(ended));
    await read([events('twin', ['a', 'b'], { queued: 1 }), ended]);
    expect(messages(recorder)).toEqual(['ab', 'xy']);
    expect(bodies(recorder)).toEqual(['unfinished', 3]);
  });

  test('takes each message once, and keeps them after the socket closes', async () => {
    const { recorder, read } = start();
    await read([socket('ws', [])]);
    expect(recorder.isStreaming).toBe(true);
    await read([socket('ws', ['a', 'a'])]);
    await read([socket('ws', ['a', 'a', 'b'])]);
    await recorder.record(...seen(socket('ws', ['a', 'a', 'b', 'c'])));
    expect(messages(recorder)).toEqual(['aabc']);
    expect(recorder.isStreaming).toBe(false);
  });

  test('takes the events that DevTools parses after it has announced an abort', async () => {
    const { recorder, read } = start();
    const aborted = { text: null, response: { _error: 'net::ERR_ABORTED' } };
    await recorder.record(...seen(events('chat', ['a'], aborted)));
    for (let round = 0; round < 3; round++) await read([events('chat', ['a', 'b'], aborted)]);
    expect(messages(recorder)).toEqual(['ab']);
    expect(bodies(recorder)).toEqual(['failed']);
  });

  test('brings a cleared socket back with its new messages only', async () => {
    const { recorder, read } = start();
    await read([socket('ws', ['a']), logged('unread')]);
    recorder.clear();
    await read([socket('ws', ['a']), logged('unread')]);
    expect(names(recorder)).toEqual([]);
    await read([socket('ws', ['a', 'b']), logged('unread')]);
    expect(messages(recorder)).toEqual(['b']);
  });

  test('catches up after a pause, with no gap in the messages', async () => {
    const { recorder, read } = start();
    await read([socket('ws', ['a'])]);
    recorder.paused = true;
    await read([socket('ws', ['a', 'b'])]);
    expect(messages(recorder)).toEqual(['a']);
    recorder.paused = false;
    await read([socket('ws', ['a', 'b', 'c'])]);
    expect(messages(recorder)).toEqual(['abc']);
  });

  test('says so when DevTools forgets an open request, and keeps its messages', async () => {
    const { recorder, read } = start();
    await read([socket('ws', ['a'])]);
    await read([]);
    expect([messages(recorder), bodies(recorder)]).toEqual([['a'], ['lost']]);
  });

  test("does not list the last page's requests as they are cancelled", async () => {
    const { recorder, read } = start();
    recorder.navigated(20_000);
    const cancelled = { at: 10, status: 0, response: { _error: 'net::ERR_ABORTED' } };
    await recorder.record(...sighting('old', cancelled));
    await read([socket('old', ['a'], { at: 10 })]);
    expect(names(recorder)).toEqual([]);
  });

  test('drops bodies before the messages of a busy stream, and counts those it drops', async () => {
    const { recorder, read } = start(4500);
    await recorder.record(...sighting('body', { text: 'x'.repeat(1000), size: 1000 }));
    const sent = [...'abcde'].map((letter) => letter.repeat(900));
    await read([socket('ws', sent.slice(0, 4))]);
    expect(bodies(recorder)).toEqual(['over-budget', 'unfinished']);
    expect(recorder.requests[1]!.stream).toMatchObject({ dropped: 0, bytes: 3600 });
    await read([socket('ws', sent)]);
    await read([socket('ws', [...sent, 'f'])]);
    expect(recorder.requests[1]!.stream!.dropped).toBe(3);
    expect(messages(recorder)[1]).toBe(`${sent[3]}${sent[4]}f`);
  });
});

test('lists failed calls of any type, but not failed images or responses that a page let go', async () => {
  const recorder = new Recorder();
  const failure = (error: string) => ({ mimeType: 'x-unknown', response: { _error: error } });
  for (const [name, options] of Object.entries({
    refused: { status: 0, ...failure('net::ERR_CONNECTION_REFUSED') },
    cors: failure('net::ERR_FAILED'),
    gateway: { status: 502, mimeType: 'text/html', text: '<p>' },
    image: { status: 0, kind: 'image', ...failure('net::ERR_FAILED') },
    video: { ...failure('net::ERR_ABORTED'), mimeType: 'video/mp4' },
  })) {
    await recorder.record(...sighting(name, { text: null, ...options }));
  }
  expect(names(recorder)).toEqual(['refused', 'cors', 'gateway']);
  expect(bodies(recorder)).toEqual(['failed', 'failed', 3]);
});

const NOTHING = { text: '', size: 0 };
const CHUNKED = { 'transfer-encoding': 'chunked' };
const ABORTED = { _error: 'net::ERR_ABORTED' };

test.each([
  ['a Blob of stated length', { ...NOTHING, headers: { 'content-length': '8' } }, 'withheld', 8],
  ['a Blob in chunks', { ...NOTHING, headers: CHUNKED, response: { bodySize: 18 } }, 'withheld'],
  ['no bytes over HTTP/2', { ...NOTHING, response: { bodySize: -1 } }, 'empty-or-withheld'],
  ['no bytes in chunks', { ...NOTHING, headers: CHUNKED, response: { bodySize: 5 } }, 0, 0],
  ['status 204', { ...NOTHING, status: 204 }, 0, 0],
  ['an unread HEAD', { ...NOTHING, method: 'HEAD', response: ABORTED }, 0, 0],
  ['an aborted stream', { text: null, size: 45, response: ABORTED }, 'failed', 45],
  ['a redirect', { ...NOTHING, status: 302, headers: { location: '/' } }, 'redirect'],
])('reports the body and size of %s', async (_, options, body, size = undefined) => {
  const recorder = new Recorder();
  await recorder.record(...sighting('a', options));
  expect([bodies(recorder)[0], recorder.requests[0]!.size]).toEqual([body, size]);
});

test.each([
  ['{"a":1}', 7, undefined],
  ['"é"', 4, undefined],
  ['"Ã©"', 4, undefined],
  ['{"a":1}', 10, 'byte-order-mark'],
  ['"\ufffd"', 3, 'replaced'],
  ['"\ufffd"', 5, 'replaced-or-sent'],
  ['"é"', 3, 'recoded'],
  ['{"a":1}', 16, 'recoded'],
])('doubts the text %s of %i bytes as %s, and keeps the true size', async (text, size, doubt) => {
  const recorder = new Recorder();
  await recorder.record(...sighting('a', { text, size }));
  expect(recorder.requests).toMatchObject([{ doubt, size }]);
});
