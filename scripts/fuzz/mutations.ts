import { gzipSync } from 'node:zlib';
import type { Random } from './random';
import { sampleOf } from './samples';

const MAX_LENGTH = 64 * 1024;
const TOKENS = [
  ...'{}[]",:\\\'/*-+.0eEx \t\r\n\0\x1e\u00a0\u2028\ufeff“',
  ...['//', '/*', '*/', '\\u', '\\ud83d', 'NaN', 'None', 'data:', '--b', '{"a":', '\n\n'],
];

/** Each gives what takes the place of a short piece of the input. */
const REPLACEMENTS: ((piece: Buffer, random: Random) => Buffer[])[] = [
  () => [],
  (piece, random) => [Buffer.from(random.pick(TOKENS)), piece],
  (_, random) => [Buffer.from(random.pick(TOKENS))],
  (piece, random) => [Buffer.of(random.below(256)), piece.subarray(1)],
  (piece, random) => [Buffer.of((piece[0] ?? 0) ^ (1 << random.below(8))), piece.subarray(1)],
  (piece, random) => Array<Buffer>(random.pick([2, 2, 3, 3, 17, 70, 70, 12_000])).fill(piece),
  (piece, random) => [sampleOf(random), piece],
];

/** A sample with up to three mutations. Now and then it is cut short or gzipped. */
export function inputOf(random: Random): Buffer {
  let bytes = sampleOf(random);
  for (let left = random.below(4); left > 0; left--) bytes = mutated(bytes, random);
  if (random.below(10) === 0) bytes = bytes.subarray(0, random.below(bytes.length));
  if (random.below(30) > 0) return bytes;
  return random.below(2) === 0 ? gzipSync(bytes) : mutated(gzipSync(bytes), random);
}

function mutated(bytes: Buffer, random: Random): Buffer {
  const start = random.below(bytes.length + 1);
  const end = start + random.pick([1, 1, 2, 5, 12]);
  const middle = random.pick(REPLACEMENTS)(bytes.subarray(start, end), random);
  const whole = Buffer.concat([bytes.subarray(0, start), ...middle, bytes.subarray(end)]);
  return whole.subarray(0, MAX_LENGTH);
}
