import { isWhitespace, ZERO } from '../../document/bytes';

/** Byte offsets, the end excluded. */
export interface Range {
  start: number;
  end: number;
}

export function isDigit(byte: number): boolean {
  return byte >= ZERO && byte <= ZERO + 9;
}

export function isHexDigit(byte: number): boolean {
  return isDigit(byte) || ((byte | 0x20) >= 0x61 && (byte | 0x20) <= 0x66);
}

export function trimmed(bytes: Uint8Array, start = 0, end = bytes.length): Range {
  while (start < end && isWhitespace(bytes[start])) start++;
  while (start < end && isWhitespace(bytes[end - 1])) end--;
  return { start, end };
}

/** One character for each byte, so that a place in the result is a place in the bytes. */
export function peekText(bytes: Uint8Array, start: number, length: number): string {
  return Reflect.apply(String.fromCharCode, undefined, bytes.subarray(start, start + length));
}

/** What a pattern that begins with `^` matches at a place, looking `reach` bytes ahead at most. */
export function matchAt(
  pattern: RegExp,
  bytes: Uint8Array,
  start: number,
  end: number,
  reach = 128,
): string | undefined {
  return pattern.exec(peekText(bytes, start, Math.min(reach, end - start)))?.[0];
}
