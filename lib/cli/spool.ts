import { closeSync, mkdtempSync, openSync, readSync, rmSync, writeSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { withRoom } from '../document/number-table';
import { sourceOf, type ByteSource } from '../document/source';
import { causeOf, UsageError } from './errors';

const MAX_IN_MEMORY = 8 * 1024 * 1024;

/** The first `size` bytes of an open file. */
export function fileSource(descriptor: number, size: number): Required<ByteSource> {
  function readInto(target: Uint8Array, start: number): number {
    let filled = 0;
    while (filled < target.length) {
      const count = readSync(descriptor, target, filled, target.length - filled, start + filled);
      if (count === 0) break;
      filled += count;
    }
    return filled;
  }
  function read(start: number, end: number): Uint8Array {
    const bytes = new Uint8Array(Math.max(Math.min(end, size) - start, 0));
    return bytes.subarray(0, readInto(bytes, start));
  }
  return { size, read, readInto };
}

/** Keeps bytes that have to be read again: a few megabytes in memory, and more in a temporary file. */
export class Spool {
  size = 0;
  #held: Uint8Array = new Uint8Array(0);
  #descriptor: number | undefined;

  /** What has been written so far. */
  get source(): ByteSource {
    if (this.#descriptor !== undefined) return fileSource(this.#descriptor, this.size);
    return sourceOf(this.#held.subarray(0, this.size));
  }

  write(bytes: Uint8Array): void {
    if (this.#descriptor === undefined && this.size + bytes.length <= MAX_IN_MEMORY) {
      this.#held = withRoom(this.#held, this.size + bytes.length);
      this.#held.set(bytes, this.size);
    } else this.#writeToFile(bytes);
    this.size += bytes.length;
  }

  close(): void {
    if (this.#descriptor !== undefined) closeSync(this.#descriptor);
  }

  #writeToFile(bytes: Uint8Array): void {
    try {
      const parts = this.#descriptor === undefined ? [this.#held.subarray(0, this.size)] : [];
      this.#descriptor ??= openUnnamedFile();
      this.#held = new Uint8Array(0);
      for (const part of [...parts, bytes]) {
        for (let at = 0; at < part.length;) at += writeSync(this.#descriptor, part, at);
      }
    } catch (error) {
      throw new UsageError(
        `Cannot keep a copy of the input in ${tmpdir()}: ${causeOf(error)}. Set TMPDIR to another folder.`,
      );
    }
  }
}

/** Its name is removed at once, so that it goes with the process however that ends. */
function openUnnamedFile(): number {
  const folder = mkdtempSync(join(tmpdir(), 'json-loupe-'));
  const descriptor = openSync(join(folder, 'input'), 'wx+', 0o600);
  try {
    rmSync(folder, { recursive: true });
  } catch {
    // Windows may keep an open file's name until it is closed.
    process.once('exit', () => {
      closeSync(descriptor);
      rmSync(folder, { recursive: true, force: true });
    });
  }
  return descriptor;
}
