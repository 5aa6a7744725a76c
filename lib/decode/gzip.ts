import type { Chunks } from './chunks';
import { joined } from './encoding';
import { DecodeError } from './finding';

/** In bytes. What a gzip may expand to when it is read as a stream. */
export const MAX_EXPANDED = 32_000_000_000;
/** Fed in pieces this small, a gzip cannot expand far between two looks at the total. */
const PIECE_SIZE = 32 * 1024;
/** In bytes of output. After this many, the rate so far is taken for that of the whole. */
const TELLING_SIZE = 256_000_000;
const SIGN = [0x1f, 0x8b, 0x08];

export function isGzip(bytes: Uint8Array): boolean {
  return SIGN.every((byte, at) => bytes[at] === byte);
}

/** Unpacks a stream. Given its size, it refuses one that is on course to pass the limit early. */
export async function* gunzip(
  chunks: Chunks,
  limit: number,
  packedSize = 0,
): AsyncGenerator<Uint8Array> {
  let member = new Member();
  let [fed, total] = [0, 0];

  async function* counted(unpacking: Promise<Uint8Array[]>): AsyncGenerator<Uint8Array> {
    const parts = await unpacking.catch(() => {
      throw new DecodeError('gzip-damaged', fed);
    });
    for (const part of parts) total += part.length;
    const expected = total > TELLING_SIZE ? (total / fed) * packedSize : 0;
    if (Math.max(total, expected) > limit) throw new DecodeError('gzip-too-large', 0, { limit });
    yield* parts;
  }

  for await (const piece of piecesOf(chunks)) {
    if (isGzip(piece) && (await member.hasEnded())) {
      yield* counted(member.end());
      member = new Member();
    }
    fed += piece.length;
    yield* counted(member.write(piece));
  }
  yield* counted(member.end());
}

/** A new piece starts wherever another gzip might, as in files that `cat` has joined. */
async function* piecesOf(chunks: Chunks): AsyncGenerator<Uint8Array> {
  let held: Uint8Array = new Uint8Array();
  for await (const chunk of chunks) {
    const bytes = held.length > 0 ? joined([held, chunk]) : chunk;
    let start = 0;
    for (let end = pieceEnd(bytes, 0); end > start; end = pieceEnd(bytes, start)) {
      yield bytes.slice(start, end);
      start = end;
    }
    held = bytes.slice(start);
  }
  if (held.length > 0) yield held;
}

/** What may be the beginning of a sign, cut off by the chunk's end, is in no piece yet. */
function pieceEnd(bytes: Uint8Array, start: number): number {
  const window = bytes.subarray(0, start + PIECE_SIZE);
  for (let at = window.indexOf(0x1f, start); at >= 0; at = window.indexOf(0x1f, at + 1)) {
    const mayBeSign = (bytes[at + 1] ?? 0x8b) === 0x8b && (bytes[at + 2] ?? 0x08) === 0x08;
    if (mayBeSign && (at > start || at + SIGN.length > bytes.length)) return at;
  }
  return window.length;
}

/** One gzip of those that follow each other. Chrome's decompressor takes only one. */
class Member {
  readonly #writer: WritableStreamDefaultWriter<BufferSource>;
  readonly #reading: Promise<void>;
  readonly #parts: Uint8Array[] = [];
  #size = 0;
  #lastBytes: Uint8Array = new Uint8Array();

  constructor() {
    const { readable, writable } = new DecompressionStream('gzip');
    this.#writer = writable.getWriter();
    this.#reading = this.#read(readable.getReader());
    // A fault is thrown by the write that meets it, or at the end.
    this.#reading.catch(() => {});
  }

  async write(piece: Uint8Array): Promise<Uint8Array[]> {
    this.#lastBytes = joined([this.#lastBytes, piece.subarray(-4)]).slice(-4);
    await this.#writer.write(piece as BufferSource);
    return this.#parts.splice(0);
  }

  async end(): Promise<Uint8Array[]> {
    await Promise.all([this.#writer.close(), this.#reading]);
    return this.#parts.splice(0);
  }

  /** A gzip ends with its unpacked size. The last output may still be on its way. */
  async hasEnded(): Promise<boolean> {
    if (this.#lastBytes.length < 4) return false;
    const size = new DataView(this.#lastBytes.buffer).getUint32(0, true);
    if (size !== this.#size % 2 ** 32) await new Promise((resolve) => setTimeout(resolve));
    return size === this.#size % 2 ** 32;
  }

  async #read(reader: ReadableStreamDefaultReader<Uint8Array>): Promise<void> {
    for (let next = await reader.read(); !next.done; next = await reader.read()) {
      const { buffer, byteOffset, length } = next.value;
      // Node gives Buffers, whose `slice` does not copy.
      this.#parts.push(new Uint8Array(buffer, byteOffset, length));
      this.#size += length;
    }
  }
}
