import { BlobStream } from './blob-stream';

export const RING_SIZE = 4 * 1024 * 1024;
/** The places in `marks`. The ring has been filled up to one offset, and is needed from another on. */
export const FILLED = 0;
export const NEEDED = 1;
/** In place of `FILLED`, when the body could not be read. */
export const BROKEN = -1n;

/** A job's wish for a body from an offset on. The byte at `offset` goes to `offset % RING_SIZE`. */
export interface FeedRequest {
  type: 'feed';
  body: Blob;
  start: number;
  ring: Uint8Array;
  marks: BigInt64Array<SharedArrayBuffer>;
}

/** Streams a body into the memory that it shares with one worker. See `ReadAhead`. */
export class Feeder {
  #current: FeedRequest | undefined;

  /** Takes the place of the request before. */
  start(request: FeedRequest): void {
    if (this.#current) Atomics.notify(this.#current.marks, NEEDED);
    this.#current = request;
    this.#feed(request).catch(() => publish(request, BROKEN));
  }

  async #feed(request: FeedRequest): Promise<void> {
    const { body, start, ring, marks } = request;
    let filled = start;
    for await (const piece of new BlobStream().read(body.slice(start), start)) {
      while (this.#current === request) {
        const needed = Atomics.load(marks, NEEDED);
        if (filled + piece.length - Number(needed) <= RING_SIZE) break;
        await Atomics.waitAsync(marks, NEEDED, needed).value;
      }
      if (this.#current !== request) return;
      const at = filled % RING_SIZE;
      ring.set(piece.subarray(0, RING_SIZE - at), at);
      ring.set(piece.subarray(RING_SIZE - at));
      publish(request, BigInt((filled += piece.length)));
    }
    if (filled < body.size) publish(request, BROKEN);
  }
}

function publish({ marks }: FeedRequest, filled: bigint): void {
  Atomics.store(marks, FILLED, filled);
  Atomics.notify(marks, FILLED);
}
