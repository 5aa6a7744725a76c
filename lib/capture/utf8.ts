/** Chrome copies a string that it does not own before encoding it. A short copy reuses memory. */
const SLICE_LENGTH = 2 ** 14;
const encoder = new TextEncoder();

/**
 * Does what `TextEncoder.encodeInto` does, and returns the length written. `bytes` must have room
 * for three per UTF-16 unit.
 */
export function writeUtf8(text: string, bytes: Uint8Array): number {
  let written = 0;
  for (let start = 0; start < text.length;) {
    let end = Math.min(start + SLICE_LENGTH, text.length);
    if (text.codePointAt(end - 1)! > 0xffff) end++;
    written += encoder.encodeInto(text.slice(start, end), bytes.subarray(written)).written;
    start = end;
  }
  return written;
}
