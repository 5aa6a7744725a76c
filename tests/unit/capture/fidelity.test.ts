import { expect, test } from 'vitest';
import { checkFidelity } from '@/lib/capture/fidelity';

/** Chrome's text page: the Encoding standard's decoding, then HTML's input preprocessing. */
async function receive(sent, copy?) {
  const bytes = Buffer.from(sent);
  const text = new TextDecoder().decode(bytes).replace(/\r\n?/g, '\n').replaceAll('\0', '\ufffd');
  const fidelity = await checkFidelity({
    shown: new Blob([text]),
    sentSize: bytes.length,
    charset: 'utf-8',
    sawReplacement: text.includes('\ufffd'),
    findCopy: async () => copy && new Blob([copy]),
  });
  const original = fidelity.original && Buffer.from(await fidelity.original.arrayBuffer());
  return { kind: fidelity.kind, recovered: original?.equals(bytes) };
}

test.each(['[\r\n1\r\n]', '\ufeff[1]', '\ufeff[\r\n1,\r\n2\r\n]'])(
  'restores %j from its size alone',
  async (sent) => expect(await receive(sent)).toEqual({ kind: 'respaced', recovered: true }),
);

test.each(['[\r\n1\n]', '[\r\n1,\r\n2\r\n]', '["\0"]'])('does not guess at %j', async (sent) => {
  expect((await receive(sent)).kind).toBe('differs');
});

test('takes mixed line endings from a copy', async () => {
  expect(await receive('[\r\n1\n]', '[\r\n1\n]')).toEqual({ kind: 'respaced', recovered: true });
});

test('rejects a copy of the same size with other content', async () => {
  expect((await receive('[\r\n1\n]', '[\r\n2\n]')).kind).toBe('differs');
});

test('recovers invalid UTF-8 even when its replacement is as long', async () => {
  const sent = Buffer.from([0x22, 0xf0, 0x9f, 0x98, 0x22]);
  expect(await receive(sent, sent)).toEqual({ kind: 'replaced', recovered: true });
});

test('takes a replacement character that was sent for what it is', async () => {
  expect((await receive('"\ufffd"', '"\ufffd"')).kind).toBe('exact');
});
