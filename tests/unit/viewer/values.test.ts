import { expect, test } from 'vitest';
import { looksLikeBase64 } from '@/lib/decode/values/base64';
import { readMarkdown } from '@/lib/decode/values/markdown';
import { renditionsOf } from '@/lib/decode/values/renditions';
import { roundedByJavaScript } from '@/lib/decode/values/rounding';
import { isoTime, unixTime } from '@/lib/decode/values/times';

const INNER = '{"id":12345678901234567890,"name":"é & ü"}';
const base64 = (text, alphabet: BufferEncoding = 'base64') => Buffer.from(text).toString(alphabet);

test.each([
  '0.1',
  '14.0',
  '1e3',
  '-0',
  '0e999',
  '9007199254740992',
  '0.30000000000000004',
  '1.50000000000000000000',
  '5e-324',
])('does not mark %s, which JavaScript gives back', (text) =>
  expect(roundedByJavaScript(text)).toBeUndefined(),
);

test.each([
  ['9007199254740993', '9007199254740992'],
  ['0.10000000000000000001', '0.1'],
  ['-1E400', '-Infinity'],
  ['1e-400', '0'],
])('says that JavaScript reads %s as %s', (text, read) =>
  expect(roundedByJavaScript(text)).toBe(read),
);

test.each(['createdAt', 'UPDATED_AT', 'exp', 'timestamp_ms'])(
  'reads a Unix time under %s',
  (key) => {
    const time = Date.UTC(2001, 8, 9, 1, 46, 40);
    expect([unixTime('1000000000', key), unixTime('1000000000000', key)]).toEqual([time, time]);
  },
);

test.each(['id', 'format', 'created_by', 'cpu_time', 'updateId', ''])(
  'sees no Unix time under "%s"',
  (key) => {
    expect(unixTime('1700000000', key)).toBeUndefined();
  },
);

test('reads the offset of an ISO time, and refuses a day that does not exist', () => {
  expect(isoTime('2024-02-29T12:00:00+02:00')).toBe(Date.UTC(2024, 1, 29, 10));
  expect(isoTime('2023-02-29T12:00:00Z')).toBeUndefined();
});

test.each([
  'internationalization',
  'AbstractFactoryProvider1',
  'd41d8cd98f00b204e9800998ecf8427e',
  '123e4567-e89b-12d3-a456-426614174000',
])('does not take %s for base64', (text) => expect(looksLikeBase64(text, false)).toBe(false));

test.each([
  ['plain', INNER],
  ['URL-encoded', encodeURIComponent(INNER)],
  ['HTML-escaped', INNER.replaceAll('&', '&amp;').replaceAll('"', '&quot;')],
  ['base64', base64(INNER)],
  ['data URL', `data:application/json,${encodeURIComponent(INNER)}`],
])('finds %s JSON in a string, with every digit', async (_, text) => {
  expect(await (await renditionsOf(text)).json?.text()).toBe(INNER);
});

test('sees no JSON in text that only begins with a bracket', async () => {
  expect((await renditionsOf('[1] See the note')).json).toBeUndefined();
  expect((await renditionsOf('[2024-01-01] Started\n'.repeat(500))).json).toBeUndefined();
});

test('gives the header and claims of a JWT as spelled', async () => {
  const token = `${base64('{"alg":"none"}', 'base64url')}.${base64(INNER, 'base64url')}.`;
  expect(await (await renditionsOf(token)).jwt?.text()).toBe(
    `{"header":{"alg":"none"},"claims":${INNER}}`,
  );
});

test('believes the bytes of a data URL over the type it claims', async () => {
  const { file } = await renditionsOf(`data:image/png;base64,${base64('%PDF-1.7\n%%EOF')}`);
  expect([file?.type, file?.extension]).toEqual(['application/pdf', 'pdf']);
});

test('says so when a data URL does not decode', async () => {
  expect((await renditionsOf('data:image/png;base64,%%%')).undecodable).toBe(true);
});

test('keeps the HTML of Markdown as text, and links to the web alone', () => {
  expect(readMarkdown('<b>[a](javascript:x)![c](https://example.com/)&amp;')).toEqual([
    {
      tag: 'p',
      children: [
        { tag: 'code', children: ['<b>'] },
        { tag: 'span', children: ['a'] },
        { tag: 'a', href: 'https://example.com/', children: ['c'] },
        '&',
      ],
    },
  ]);
});
