import * as Byte from '../../document/bytes';
import type { ByteSource } from '../../document/source';

const WINDOW_SIZE = 1 << 20;

/**
 * Visits each bracket, key and scalar of valid JSON or JSON Lines. A token's bytes are good only
 * during its visit. The window that is read grows to hold a token longer than it.
 */
export function eachToken(
  source: ByteSource,
  visit: (token: Uint8Array, offset: number) => void,
  onProgress?: (fraction: number) => void,
): void {
  let size = WINDOW_SIZE;
  for (let offset = 0; offset < source.size;) {
    const bytes = source.read(offset, offset + size);
    const isLast = offset + bytes.length === source.size;
    let at = 0;
    while (at < bytes.length) {
      const first = bytes[at]!;
      if (Byte.isBlank(first) || first === Byte.COMMA || first === Byte.COLON) {
        at++;
        continue;
      }
      const end = tokenEnd(bytes, at);
      if (end >= bytes.length && !isLast) break;
      visit(bytes.subarray(at, end), offset + at);
      at = end;
    }
    size = at === 0 ? size * 4 : WINDOW_SIZE;
    offset += at;
    onProgress?.(offset / source.size);
  }
}

function tokenEnd(bytes: Uint8Array, start: number): number {
  const first = bytes[start]!;
  if (Byte.isOpener(first) || Byte.isCloser(first)) return start + 1;
  return first === Byte.QUOTE ? Byte.stringEnd(bytes, start) : Byte.wordEnd(bytes, start);
}
