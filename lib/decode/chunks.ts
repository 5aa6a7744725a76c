import { joined } from './encoding';

/** A stream of bytes. A chunk may end anywhere. */
export type Chunks = AsyncIterable<Uint8Array> | Iterable<Uint8Array>;

/** In bytes. This much of a stream decides its format. */
export const HEAD_LENGTH = 1 << 20;

export async function readAll(chunks: Chunks): Promise<Uint8Array> {
  const parts: Uint8Array[] = [];
  for await (const chunk of chunks) parts.push(chunk);
  return joined(parts);
}

export interface Peeked {
  /** The first bytes, up to HEAD_LENGTH. */
  head: Uint8Array;
  hasEnded: boolean;
  /** The whole stream from its start, to be read once. */
  chunks: AsyncGenerator<Uint8Array>;
}

/** Reads ahead until the stream ends or proves longer than `length`. Its chunks are kept. */
export async function peek(stream: AsyncGenerator<Uint8Array>, length: number): Promise<Peeked> {
  const ahead: Uint8Array[] = [];
  const first: Uint8Array[] = [];
  let hasEnded = false;
  for (let size = 0; size <= length && !hasEnded;) {
    const { done, value } = await stream.next();
    hasEnded = Boolean(done);
    if (done) break;
    if (size < HEAD_LENGTH) first.push(value.subarray(0, HEAD_LENGTH - size));
    ahead.push(value);
    size += value.length;
  }
  async function* replay(): AsyncGenerator<Uint8Array> {
    try {
      for (let chunk = ahead.shift(); chunk; chunk = ahead.shift()) yield chunk;
      yield* stream;
    } finally {
      await stream.return(undefined);
    }
  }
  return { head: joined(first), hasEnded, chunks: replay() };
}
