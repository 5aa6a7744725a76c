import { LINE_FEED } from '../document/bytes';
import type { TextRow } from '../document/row';
import type { Page } from '../engine/protocol';

const BLOCK_BYTES = 512;

/**
 * The body's text without the engine, and so without line numbers. Row `n` starts in block `n`:
 * after its first line feed or, where it has none, at its first whole character.
 */
export async function readBodyRows(
  body: Blob,
  from: number,
  count: number,
): Promise<Page<TextRow>> {
  const total = Math.ceil(body.size / BLOCK_BYTES);
  const base = from * BLOCK_BYTES;
  const slice = body.slice(base, base + (count + 1) * BLOCK_BYTES);
  const bytes = new Uint8Array(await slice.arrayBuffer());
  const decoder = new TextDecoder();

  function startOf(block: number): number {
    if (from + block === 0) return 0;
    let start = Math.min(block * BLOCK_BYTES, bytes.length);
    const lineEnd = bytes.subarray(start, start + BLOCK_BYTES).indexOf(LINE_FEED);
    if (lineEnd >= 0) return start + lineEnd + 1;
    while (isContinuation(bytes[start] ?? 0)) start++;
    return start;
  }

  const items = Array.from({ length: Math.min(count, total - from) }, (_, block) => {
    const [start, end] = [startOf(block), startOf(block + 1)];
    const text = decoder.decode(bytes.subarray(start, end)).replace(/\r?\n$/, '');
    return { text, start: base + start, end: base + end, line: 0, continued: true };
  });
  return { total, items };
}

function isContinuation(byte: number): boolean {
  return (byte & 0xc0) === 0x80;
}
