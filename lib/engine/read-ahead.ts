import { readInto, type ByteSource } from '../document/source';
import { BROKEN, FILLED, NEEDED, RING_SIZE, type FeedRequest } from './feed';

/** Streaming over a gap of this many bytes costs about as much as jumping it. */
const NEAR = 768 * 1024;
/** So many reads in a row, each a little further on, are taken for a pass through the body. */
const READS_IN_PASS = 4;
/** How much of the ring keeps what has been read, for a reader that steps back. */
const KEPT_BEHIND = RING_SIZE / 4;

/**
 * A body for a worker that reads synchronously. Such a read of a Blob is several times slower than
 * a stream, and leaves garbage. So once the reads move steadily on, another thread streams the body
 * into a ring of shared memory, and they wait for that. A jump is still read by itself.
 */
export class ReadAhead implements ByteSource {
  readonly size: number;
  readonly #body: Blob;
  readonly #direct: ByteSource;
  readonly #request: (request: FeedRequest) => void;
  readonly #ring = new Uint8Array(new SharedArrayBuffer(RING_SIZE));
  /** The ring has, or will have, the bytes from `needed` on. The furthest read ended at `reached`. */
  #feed: { marks: FeedRequest['marks']; needed: number; reached: number } | undefined;
  /** The latest reads that the ring did not serve, and the furthest that they reached. */
  #streak = { reads: 0, end: 0 };

  /** `direct` reads the same body, and `request` reaches a `Feeder` on another thread. */
  constructor(body: Blob, direct: ByteSource, request: (request: FeedRequest) => void) {
    this.size = body.size;
    this.#body = body;
    this.#direct = direct;
    this.#request = request;
  }

  read(start: number, end: number): Uint8Array {
    const bytes = new Uint8Array(Math.max(Math.min(end, this.size) - start, 0));
    return bytes.subarray(0, this.readInto(bytes, start));
  }

  readInto(target: Uint8Array, start: number): number {
    const end = Math.min(start + target.length, this.size);
    if (!this.#feeds(start) && this.#beginsPass(start, end)) this.#feedFrom(start);
    if (this.#feeds(start) && this.#copy(target, start, end)) return Math.max(end - start, 0);
    // If the stream has broken, this throws the cause.
    return readInto(this.#direct, target, start);
  }

  #feeds(offset: number): boolean {
    const feed = this.#feed;
    return feed !== undefined && offset >= feed.needed && offset <= feed.reached + NEAR;
  }

  #beginsPass(start: number, end: number): boolean {
    const streak = this.#streak;
    // A step back does not end a pass: a value that crosses two stretches is read once more, whole.
    if (Math.abs(start - streak.end) > NEAR) this.#streak = { reads: 1, end };
    else if (end > streak.end) this.#streak = { reads: streak.reads + 1, end };
    return this.#streak.reads >= READS_IN_PASS;
  }

  #feedFrom(start: number): void {
    const marks = new BigInt64Array(new SharedArrayBuffer(2 * BigInt64Array.BYTES_PER_ELEMENT));
    marks.fill(BigInt(start));
    this.#feed = { marks, needed: start, reached: start };
    this.#streak.reads = 0;
    this.#request({ type: 'feed', body: this.#body, start, ring: this.#ring, marks });
  }

  /** False if the stream has broken. */
  #copy(target: Uint8Array, start: number, end: number): boolean {
    const feed = this.#feed!;
    const { marks } = feed;
    for (let offset = start; offset < end;) {
      feed.needed = Math.max(feed.needed, offset - KEPT_BEHIND);
      Atomics.store(marks, NEEDED, BigInt(feed.needed));
      Atomics.notify(marks, NEEDED);
      const filled = Atomics.load(marks, FILLED);
      if (filled === BROKEN) {
        this.#feed = undefined;
        return false;
      }
      if (filled <= offset) {
        Atomics.wait(marks, FILLED, filled);
        continue;
      }
      const at = offset % RING_SIZE;
      const length = Math.min(end - offset, Number(filled) - offset, RING_SIZE - at);
      target.set(this.#ring.subarray(at, at + length), offset - start);
      offset += length;
    }
    feed.reached = Math.max(feed.reached, end);
    return true;
  }
}
