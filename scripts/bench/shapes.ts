import { FIRST_KEY } from './records';
import type { Subject } from './sources';

const NESTING = 500;

/** Pieces for about `size` bytes, and at least one. They are all ASCII. */
function fill(size: number, separator: string, piece: (index: number) => string): string {
  const pieces: string[] = [];
  for (let length = 0; length < size; length += pieces.at(-1)!.length + separator.length) {
    pieces.push(piece(pieces.length));
  }
  return pieces.join(separator);
}

function shape(name: string, value: (size: number) => string): Subject {
  return { name, documentOf: (size) => Buffer.from(`{"${FIRST_KEY}":${value(size)}}`) };
}

function line(index: number): string {
  const level = index % 9 === 0 ? 'warn' : 'info';
  return `{"${FIRST_KEY}":${index},"level":"${level}","path":"/items/${index % 977}","ms":${index % 313}.5}`;
}

/** The documents that are hardest on one part or another of an indexer. */
export const WORST_CASES: Subject[] = [
  shape(
    'a flat array of floats',
    (size) => `[${fill(size, ',', (at) => `${Math.sin(at) * 1e3}`)}]`,
  ),
  shape('one huge object', (size) => `{${fill(size, ',', (at) => `"key${at * 7919}":${at}`)}}`),
  shape('one huge string', (size) => `"${''.padEnd(size, 'Seeing was steady. ')}"`),
  shape('dense escapes', (size) => {
    const escapes = String.raw`a\n\"\u00e9\\b\t`;
    return `[${fill(size, ',', (at) => `"${escapes.repeat(1 + (at % 9))}"`)}]`;
  }),
  shape('deep nesting', (size) => {
    const nest = (at: number): string => `${'[{"a":'.repeat(NESTING)}${at}${'}]'.repeat(NESTING)}`;
    return `[${fill(size, ',', nest)}]`;
  }),
  { name: 'JSON Lines', documentOf: (size) => Buffer.from(fill(size, '\n', line)) },
];
