import { expect, test } from 'vitest';
import { payloadsOf } from '@/lib/network/payload';
import type { RecordedRequest } from '@/lib/network/request';
import { samplePost, sampleRequest } from './sample-request';

const FORM = 'application/x-www-form-urlencoded';

function shown(request: RecordedRequest) {
  return Promise.all(payloadsOf(request).map(async ({ kind, body }) => [kind, await body.text()]));
}

test('a request with no body and no query has no payload', async () => {
  expect(await shown(sampleRequest({ url: 'https://a.test/#/route?a=1' }))).toEqual([]);
});

test.each(['application/json', 'text/plain', FORM])(
  'JSON sent as %s is kept as it was spelled',
  async (type) => {
    const text = '{ "id":9007199254740993, "p":1.0, "p":"a=b&c" }';
    expect(await shown(samplePost(text, type))).toEqual([['body', text]]);
  },
);

test('fields keep their order and repeats, and stay strings', async () => {
  const url = 'https://a.test/?b=1&2=x&b=007&__proto__=&bad=%zz#c=1';
  expect(await shown(samplePost('a=caf%C3%A9+%22x%22&a=true', FORM, { url }))).toEqual([
    ['form', '{"a":"café \\"x\\"","a":"true"}'],
    ['query', '{"b":"1","2":"x","b":"007","__proto__":"","bad":"%zz"}'],
  ]);
});

test('reads the multipart body that FormData writes', async () => {
  const form = new FormData();
  form.append('a"; filename=b', 'one\r\n\r\n--two');
  form.append('empty', '');
  form.append('file', new Blob(['x'], { type: 'image/png' }), 'é.png');
  const sent = new Response(form);
  expect(await shown(samplePost(await sent.text(), sent.headers.get('content-type')!))).toEqual([
    [
      'form',
      '{"a\\"; filename=b":"one\\r\\n\\r\\n--two","empty":"","file":{"fileName":"é.png","type":"image/png"}}',
    ],
  ]);
});

test.each([FORM, 'multipart/form-data'])(
  'shows a %s form of which only the fields are known',
  async (mimeType) => {
    const postData = { mimeType, params: [{ name: 'a', value: '1+1&2' }, { name: 'a' }] };
    expect(await shown(sampleRequest({ postData }))).toEqual([['form', '{"a":"1+1&2","a":""}']]);
  },
);
