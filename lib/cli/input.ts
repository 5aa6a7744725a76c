import { createReadStream, fstatSync, statSync } from 'node:fs';
import { joined } from '../decode/encoding';
import { checkerOf, type Indexer } from '../document/indexer';
import { causeOf, InputError } from './errors';
import { indexerModule } from './indexer-module';

const CHUNK_SIZE = 256 * 1024;

export interface Input {
  /** For messages. */
  name: string;
  /** Only a regular file has a size, and can be read twice. */
  size?: number;
  /** The chunks are what a gzip expands to. */
  wasGzip?: boolean;
  chunks(): AsyncGenerator<Uint8Array>;
}

/** A file, or standard input for `-`. */
export function inputOf(path: string): Input {
  const isStdin = path === '-';
  const name = isStdin ? '<stdin>' : path;
  const unreadable = (cause: string): InputError =>
    new InputError(`${name}: Cannot be read: ${cause}.`);

  async function* chunks(): AsyncGenerator<Uint8Array> {
    try {
      const stream = isStdin
        ? process.stdin
        : createReadStream(path, { highWaterMark: CHUNK_SIZE });
      // The decoders expect plain arrays: a Buffer's `slice` does not copy.
      for await (const chunk of stream)
        yield new Uint8Array(chunk.buffer, chunk.byteOffset, chunk.length);
    } catch (error) {
      throw unreadable(causeOf(error));
    }
  }

  let stats;
  try {
    stats = isStdin ? fstatSync(0) : statSync(path);
  } catch (error) {
    throw unreadable(causeOf(error));
  }
  if (stats.isDirectory()) throw unreadable('it is a folder');
  const isRegular = stats.isFile() && !isStdin && !path.startsWith('/dev/');
  return { name, size: isRegular ? stats.size : undefined, chunks };
}

/** All of the input, or undefined as soon as it proves larger than the limit. */
export async function readWhole(input: Input, limit: number): Promise<Uint8Array | undefined> {
  if ((input.size ?? 0) > limit) return undefined;
  const parts: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of input.chunks()) {
    size += chunk.length;
    if (size > limit) return undefined;
    parts.push(chunk);
  }
  return joined(parts);
}

/** An indexer that is only asked for its verdict, so its index is as sparse as can be. */
export function newChecker(lines: boolean): Indexer {
  return checkerOf(indexerModule(), lines);
}

/** Reads as far as the first problem, in flat memory. */
export async function check(
  chunks: AsyncIterable<Uint8Array> | Uint8Array[],
  lines: boolean,
): Promise<Indexer> {
  const checker = newChecker(lines);
  for await (const chunk of chunks) {
    checker.write(chunk);
    if (checker.problem) break;
  }
  checker.finish();
  return checker;
}

export function startsWithMark(bytes: Uint8Array): boolean {
  return bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf;
}
