import { joined } from './encoding';
import { DecodeError } from './finding';

export function isGzip(bytes: Uint8Array): boolean {
  return bytes[0] === 0x1f && bytes[1] === 0x8b && bytes[2] === 0x08;
}

/** Fed in pieces this small, a gzip cannot expand far between two looks at the total. */
const PIECE_SIZE = 16 * 1024;

export async function gunzip(bytes: Uint8Array, limit: number): Promise<Uint8Array> {
  let fed = 0;
  const input = new ReadableStream<BufferSource>({
    pull(controller) {
      if (fed >= bytes.length) return controller.close();
      controller.enqueue(bytes.slice(fed, (fed += PIECE_SIZE)));
    },
  });
  const reader = input.pipeThrough(new DecompressionStream('gzip')).getReader();
  const parts: Uint8Array[] = [];
  for (let total = 0; total <= limit; total += parts.at(-1)!.length) {
    const { value } = await reader.read().catch(() => {
      throw new DecodeError('gzip-damaged', Math.min(fed, bytes.length));
    });
    if (!value) return joined(parts);
    parts.push(value);
  }
  await reader.cancel();
  throw new DecodeError('gzip-too-large', 0, { limit });
}
