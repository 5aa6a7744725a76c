import { expect, test } from 'vitest';
import { resendOf } from '@/lib/network/resend';
import { headers, samplePost, sampleRequest } from './sample-request';

const ofLength = (length: number) => ({ requestHeaders: headers(['content-length', `${length}`]) });

test('hands over a text body as it was sent, with the response to compare against', () => {
  expect(resendOf(samplePost('{"é":1.0}', 'application/json', ofLength(10)))).toMatchObject({
    method: 'POST',
    body: '{"é":1.0}',
    bodyIsInexact: false,
    response: { body: expect.any(Blob), contentType: 'application/json' },
  });
});

test.each(['application/cbor', 'image/png', ''])(
  'hands over a binary body of type %j as its bytes',
  async (type) => {
    const { body, bodyIsInexact } = resendOf(samplePost('\xa1\xff', type, ofLength(2)));
    expect(bodyIsInexact).toBeFalsy();
    expect([...new Uint8Array(await (body as Blob).arrayBuffer())]).toEqual([0xa1, 0xff]);
  },
);

test('says when less of a body is known than was sent', () => {
  expect(resendOf(sampleRequest({ method: 'PUT', ...ofLength(900) })).bodyIsInexact).toBe(true);
  expect(resendOf(samplePost('--a--', 'text/plain', ofLength(900))).bodyIsInexact).toBe(true);
});

test('offers no doubtful response for comparison', () => {
  expect(resendOf(sampleRequest({ doubt: 'replaced' })).response).toBeUndefined();
});
