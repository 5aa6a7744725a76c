import { isUtf8 } from 'node:buffer';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { Indexer } from '@/lib/document/indexer';
import { Tree } from '@/lib/document/tree';
import { chunkSizes, document, mutatedBytes, seeded, spacing } from '../support/arbitraries';
import { bytesOf, indexed, parses, snapshot, wasm } from '../support/documents';

describe('the verdict', () => {
  test('accepts all valid text', () => {
    fc.assert(
      fc.property(document, ({ text }) => parses(bytesOf(text)) && !indexed(text).problem),
      seeded(1000),
    );
  });

  test('agrees with JSON.parse on mutated text', () => {
    fc.assert(
      fc.property(mutatedBytes, (bytes) => parses(bytes) === !indexed(bytes).problem),
      seeded(5000),
    );
  });

  test('agrees with Node on what is UTF-8, wherever it falls in a vector', () => {
    const edges = [0x41, 0x80, 0x8f, 0x90, 0x9f, 0xa0, 0xbf, 0xc0, 0xc1, 0xc2, 0xdf];
    const leads = [0xe0, 0xe1, 0xed, 0xef, 0xf0, 0xf1, 0xf4, 0xf5, 0xff];
    const character = fc
      .tuple(
        fc.constantFrom(...edges, ...leads),
        fc.array(fc.constantFrom(...edges), { maxLength: 3 }),
      )
      .map(([lead, rest]) => [lead, ...rest]);
    fc.assert(
      fc.property(fc.nat(140), character, (padding, bytes) => {
        const text = Uint8Array.from([...bytesOf(`"${'a'.repeat(padding)}`), ...bytes, 0x22]);
        expect(indexed(text).problem?.code).toBe(isUtf8(text) ? undefined : 'invalid-utf8');
      }),
      seeded(6000),
    );
  });
});

test('any chunking gives the same index and the same problem', () => {
  const input = fc.oneof(
    document.map(({ text }) => bytesOf(text)),
    mutatedBytes,
  );
  fc.assert(
    fc.property(input, chunkSizes, spacing, fc.boolean(), (bytes, sizes, spacing, lines) => {
      const whole = indexed(bytes, { spacing, lines });
      expect(snapshot(indexed(bytes, { spacing, lines, sizes }))).toEqual(snapshot(whole));
    }),
    seeded(2000),
  );
});

describe('a problem', () => {
  test.each([
    ['', 'empty', 0, 1, 1],
    [' \n', 'empty', 2, 2, 1],
    ['{"a":[1,', 'unexpected-end', 8, 1, 9],
    ['tru', 'unexpected-end', 3, 1, 4],
    ['["abc', 'unterminated-string', 5, 1, 6],
    ['{"a":}', 'expected-value', 5, 1, 6],
    ['{a:1}', 'expected-key', 1, 1, 2],
    ['{"a" 1}', 'expected-colon', 5, 1, 6],
    ['[1\r\n 2]', 'expected-comma', 5, 2, 2],
    ['[1,]', 'trailing-comma', 3, 1, 4],
    ['{"a":1,\n}', 'trailing-comma', 8, 2, 1],
    ['[1}', 'mismatched-bracket', 2, 1, 3],
    ['{]', 'mismatched-bracket', 1, 1, 2],
    ['{} x', 'trailing-content', 3, 1, 4],
    ['[01]', 'bad-number', 2, 1, 3],
    ['[1.e3]', 'bad-number', 3, 1, 4],
    ['[nul]', 'bad-literal', 1, 1, 2],
    ['"é😀\\x"', 'bad-escape', 7, 1, 4],
    ['"a\tb"', 'control-character', 2, 1, 3],
    [Uint8Array.of(0x22, 0x61, 0xe9, 0x61, 0x61, 0x22), 'invalid-utf8', 2, 1, 3],
  ])('in %j is %s', (text, code, offset, line, column) => {
    expect(indexed(text).problem).toEqual({ code, offset, line, column });
  });

  test('has its line and column far into a document', () => {
    const text = `[\n${'"é",\n'.repeat(50_000)}${'"日本",'.repeat(30_000)}?]`;
    expect(indexed(text).problem).toEqual({
      code: 'expected-value',
      offset: bytesOf(text).length - 2,
      line: 50_002,
      column: 30_000 * 5 + 1,
    });
  });

  test('is nesting past 10,000 levels, and not up to them', () => {
    const nested = (depth) => '['.repeat(depth) + ']'.repeat(depth);
    expect(indexed(nested(10_000)).problem).toBeUndefined();
    expect(indexed(nested(10_001)).problem).toMatchObject({ code: 'too-deep', offset: 10_000 });
  });
});

test('reads JSON Lines only when asked to, and only with a line feed between records', () => {
  const text = '{"a":1}\r\n\n[2]\n3';
  expect(indexed(text).problem.code).toBe('trailing-content');
  const { problem, index } = indexed(text, { lines: true });
  expect([problem, index.records, index.rows]).toEqual([undefined, 3, 7]);
  expect(indexed('1 2', { lines: true }).problem.code).toBe('trailing-content');
});

test('skips a byte order mark only when asked to', () => {
  expect(indexed('\ufeff{}').problem.code).toBe('expected-value');
  expect(indexed('\ufeff{}', { byteOrderMark: true, sizes: [1] }).problem).toBeUndefined();
});

test(
  'keeps offsets exact past 4 GiB, in an index under 1% of the size',
  { timeout: 120_000 },
  () => {
    const chunk = bytesOf(`"${'x'.repeat(4093)}",`.repeat(256));
    const chunks = 4100;
    const tail = bytesOf('{"last":7}]');
    const indexer = new Indexer(wasm);
    indexer.write(bytesOf('['));
    for (let count = 0; count < chunks; count++) indexer.write(chunk);
    indexer.write(tail);
    indexer.finish();

    const tailStart = 1 + chunks * chunk.length;
    const size = tailStart + tail.length;
    const byteAt = (at) => (at < tailStart ? chunk[(at - 1) % chunk.length] : tail[at - tailStart]);
    const read = (start, end) =>
      Uint8Array.from({ length: Math.min(end, size) - start }, (_, at) => byteAt(start + at));
    const { index } = indexer;
    const row = new Tree({ size, read }, index).row(index.rows - 3);
    expect(tailStart).toBeGreaterThan(2 ** 32);
    expect(row.key).toMatchObject({ text: '"last"', start: tailStart + 1 });
    expect(index.checkpoints.cells.byteLength + index.levelCounts.byteLength).toBeLessThan(
      size / 100,
    );
  },
);
