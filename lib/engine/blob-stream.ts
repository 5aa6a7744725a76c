import { WORD_SIZE } from '../document/source';
import { pause } from './pacing';

const BUFFER_SIZE = 512 * 1024;

/** Reads Blobs through one buffer: touching fresh memory costs more than indexing it does. */
export class BlobStream {
  #buffer = new ArrayBuffer(BUFFER_SIZE);

  /** Each piece is valid until the next is asked for. `start` is the Blob's offset in its document. */
  async *read(blob: Blob, start = 0): AsyncGenerator<Uint8Array> {
    const reader = blob.stream().getReader({ mode: 'byob' });
    try {
      for (let offset = start; ;) {
        const { value, done } = await reader.read(new Uint8Array(this.#buffer, offset % WORD_SIZE));
        this.#buffer = value!.buffer;
        if (done) return;
        offset += value.length;
        yield value;
        // A read that has bytes waiting settles as a microtask, which would shut requests out.
        await pause();
      }
    } finally {
      void reader.cancel().catch(() => {});
    }
  }
}
