import fc from 'fast-check';
import { expect, test } from 'vitest';
import { writeUtf8 } from '@/lib/capture/utf8';
import { seeded } from '../support/arbitraries';

test('writes the bytes that TextEncoder does, lone surrogates included', () => {
  const unit = fc.oneof(
    fc.string({ unit: 'binary', minLength: 1, maxLength: 1 }),
    fc.constantFrom('a', '\x7f', '\x80', '\u07ff', '\u0800', '\uffff', '\ud800', '\udfff'),
  );
  fc.assert(
    fc.property(fc.string({ unit }), (text) => {
      const bytes = new Uint8Array(text.length * 3);
      expect(bytes.subarray(0, writeUtf8(text, bytes))).toEqual(new TextEncoder().encode(text));
    }),
    seeded(1000),
  );
});

test('keeps a surrogate pair whole wherever it falls in a long text', () => {
  for (const lead of ['', 'a']) {
    const text = lead + '😀'.repeat(40_000);
    const bytes = new Uint8Array(text.length * 3);
    const written = bytes.subarray(0, writeUtf8(text, bytes));
    expect(Buffer.from(text).equals(written)).toBe(true);
  }
});
