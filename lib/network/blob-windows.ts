import { pause } from '../engine/pacing';

export const WINDOW_SIZE = 256 * 1024;

/** `bytes` begin at `start` in the Blob. Those from `from` up to `to` belong to no other window. */
export interface BlobWindow {
  bytes: Uint8Array;
  start: number;
  from: number;
  to: number;
}

/** A single-byte encoding: an index into its text is an index into the bytes. */
const singleByte = new TextDecoder('windows-1252');

export function oneCharacterPerByte(bytes: Uint8Array): string {
  return singleByte.decode(bytes);
}

/** Reads a Blob in pieces that overlap by `margin`, and lets other tasks run between them. */
export async function* windowsOf(blob: Blob, margin = 0): AsyncGenerator<BlobWindow> {
  for (let offset = 0; offset < blob.size; offset += WINDOW_SIZE) {
    const start = Math.max(0, offset - margin);
    const piece = blob.slice(start, offset + WINDOW_SIZE + margin);
    const bytes = new Uint8Array(await piece.arrayBuffer());
    const from = offset - start;
    yield { bytes, start, from, to: Math.min(from + WINDOW_SIZE, bytes.length) };
    await pause();
  }
}
