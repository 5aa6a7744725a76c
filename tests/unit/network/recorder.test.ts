import { expect, test } from 'vitest';
import type { Content } from '@/lib/network/content';
import { fromHarEntry } from '@/lib/network/har';
import { Recorder } from '@/lib/network/recorder';
import { RequestLog } from '@/lib/network/request-log';

function sighting(
  name: string,
  {
    text = '[1]' as string | null,
    size = 3,
    mimeType = 'application/json',
    kind = 'fetch',
    at = 0,
    encoding = '',
  } = {},
) {
  const request = fromHarEntry({
    startedDateTime: new Date(at).toISOString(),
    request: { url: `http://site.test/${name}` },
    response: { status: 200, content: { size, mimeType } },
  });
  return { request, kind, content: async (): Promise<Content> => ({ text, encoding }) };
}

const names = (recorder: Recorder) => recorder.requests.map(({ url }) => url.split('/').at(-1));
const bodies = (recorder: Recorder) =>
  recorder.requests.map(({ body }) => ('missing' in body ? body.missing : body.size));

test('lists once a request that both sources report, whichever comes first', async () => {
  const recorder = new Recorder();
  await recorder.record(sighting('early'));
  await recorder.backfill([sighting('early'), sighting('unfinished', { text: null })]);
  await recorder.record(sighting('unfinished'));
  expect(names(recorder)).toEqual(['early', 'unfinished']);
  expect(bodies(recorder)).toEqual([3, 3]);
});

test('keeps identical requests that were sent in the same millisecond', async () => {
  const recorder = new Recorder();
  await recorder.record(sighting('twin'));
  await recorder.backfill([sighting('twin'), sighting('twin')]);
  await recorder.record(sighting('twin'));
  await recorder.record(sighting('twin'));
  expect(names(recorder)).toHaveLength(3);
});

test('drops the oldest bodies to stay within the budget, and keeps their rows', async () => {
  const recorder = new Recorder(new RequestLog(7));
  for (const name of ['a', 'b', 'c']) await recorder.record(sighting(name));
  await recorder.record(sighting('huge', { size: 8 }));
  expect(bodies(recorder)).toEqual(['over-budget', 3, 3, 'over-budget']);
  recorder.clear();
  for (const name of ['d', 'e']) await recorder.record(sighting(name));
  expect(bodies(recorder)).toEqual([3, 3]);
});

test('tells a body that Chrome dropped from an empty one', async () => {
  const recorder = new Recorder();
  await recorder.record(sighting('dropped', { text: null }));
  await recorder.record(sighting('empty', { text: null, size: 0 }));
  expect(bodies(recorder)).toEqual(['dropped-by-chrome', 0]);
});

test('keeps a base64 body as its bytes', async () => {
  const recorder = new Recorder();
  await recorder.record(sighting('binary', { text: '/wCA', encoding: 'base64' }));
  const bytes = await (recorder.requests[0]!.body as Blob).arrayBuffer();
  expect([...new Uint8Array(bytes)]).toEqual([0xff, 0x00, 0x80]);
});

test('does not bring back a request that was cleared while its body was read', async () => {
  const recorder = new Recorder();
  const recording = recorder.record(sighting('slow'));
  recorder.clear();
  await recording;
  expect(names(recorder)).toEqual([]);
});

test('looks inside mislabelled data, but not inside scripts or images', async () => {
  const recorder = new Recorder();
  await recorder.record(sighting('data', { mimeType: 'text/html' }));
  await recorder.record(sighting('page', { mimeType: 'text/html', text: '<p>' }));
  await recorder.record(sighting('script', { mimeType: 'text/javascript', kind: 'script' }));
  await recorder.record(sighting('image', { mimeType: 'image/png' }));
  await recorder.record(sighting('model', { mimeType: 'model/gltf+json' }));
  expect(names(recorder)).toEqual(['data', 'model']);
});

test("keeps the new page's requests when a navigation is reported after them", async () => {
  const recorder = new Recorder();
  await recorder.record(sighting('old', { at: 10 }));
  await recorder.record(sighting('new', { at: 20 }));
  recorder.navigated(20);
  expect(names(recorder)).toEqual(['new']);
});
