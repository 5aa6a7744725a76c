import fc from 'fast-check';
import { expect, test } from 'vitest';
import { TextToBytes } from '@/lib/capture/encoder';

function encodeInTwo(encoder, text, cut) {
  const at = cut % (text.length + 1);
  const first = encoder.encode(text.slice(0, at)).slice();
  return new Blob([first, encoder.encode(text.slice(at), true)]).text();
}

const anyText = fc.string({ unit: 'grapheme' });

test('keeps a character whose surrogates arrive apart', async () => {
  expect(await encodeInTwo(new TextToBytes(), 'a😀b', 2)).toBe('a😀b');
});

test('recovers UTF-8 that was read in a legacy encoding, wherever it is cut', async () => {
  const holds = fc.asyncProperty(anyText, fc.nat(), async (text, cut) => {
    const misread = new TextDecoder('windows-1251').decode(Buffer.from(text));
    expect(await encodeInTwo(new TextToBytes('windows-1251'), misread, cut)).toBe(text);
  });
  await fc.assert(holds, { seed: 1, numRuns: 500 });
});

test.each([0, 4, 5])('keeps text that really is windows-1252, cut at %i', async (cut) => {
  const encoder = new TextToBytes('windows-1252');
  expect(await encodeInTwo(encoder, 'café crème', cut)).toBe('café crème');
  expect(encoder.keptDecoding).toBe(true);
});
