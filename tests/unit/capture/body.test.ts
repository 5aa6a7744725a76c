import { expect, test } from 'vitest';
import { Body } from '@/lib/capture/body';

test('gives a late reader every chunk, past and future', async () => {
  const body = new Body();
  body.append(Buffer.from('[1,'));
  const reading = (async () => {
    const chunks = [];
    for await (const chunk of body.follow()) chunks.push(chunk);
    return new Blob(chunks).text();
  })();
  body.append(Buffer.from('2]'));
  body.end('complete');
  expect(await reading).toBe('[1,2]');
});

test('takes a body of exactly the limit, and refuses the byte after it', async () => {
  const body = new Body(4);
  body.expect(4);
  body.append(Buffer.from('1234'));
  expect(body.ending).toBeUndefined();
  body.append(Buffer.from('5'));
  body.end('complete');
  expect(await body.whenEnded()).toBe('too-large');
  expect(await body.blob.text()).toBe('1234');
});
