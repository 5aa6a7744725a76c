import type { ByteSource } from '../document/source';
import { lastAtMost } from '../document/number-table';

/**
 * Small chunks, as a stream sends them, are joined up to this size. A read makes a Blob for each
 * chunk that it touches, and every one holds memory in two processes until it is collected.
 */
const JOINED_SIZE = 64 * 1024;

/** Workers have it; the DOM's type library does not declare it. */
declare const FileReaderSync: new () => { readAsArrayBuffer(blob: Blob): ArrayBuffer };

export function readWhole(blob: Blob): ArrayBuffer {
  return new FileReaderSync().readAsArrayBuffer(blob);
}

/** A document's Blobs, read on demand, so that the worker never holds the bytes. */
export class BlobSource implements ByteSource {
  size = 0;
  readonly #chunks: { start: number; blob: Blob }[] = [];
  readonly #reader = new FileReaderSync();

  append(blob: Blob): void {
    const last = this.#chunks.at(-1);
    if (last && last.blob.size + blob.size <= JOINED_SIZE) last.blob = new Blob([last.blob, blob]);
    else this.#chunks.push({ start: this.size, blob });
    this.size += blob.size;
  }

  slice(start: number, end: number): Blob {
    const chunks = this.#chunks;
    const chunkAt = (offset: number): number =>
      lastAtMost(chunks.length, (at) => chunks[at]!.start, offset);
    const parts = chunks
      .slice(chunkAt(start), chunkAt(end - 1) + 1)
      .map((chunk) => chunk.blob.slice(Math.max(start - chunk.start, 0), end - chunk.start));
    return parts.length === 1 ? parts[0]! : new Blob(parts);
  }

  read(start: number, end: number): Uint8Array {
    if (Math.min(end, this.size) <= start) return new Uint8Array();
    return new Uint8Array(this.#reader.readAsArrayBuffer(this.slice(start, end)));
  }
}
