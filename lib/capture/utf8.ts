const REPLACEMENT = 0xfffd;

/**
 * Does what `TextEncoder.encodeInto` does, and returns the length written. Chrome's own is several
 * times slower on the page's text. `bytes` must have room for three per UTF-16 unit.
 */
export function writeUtf8(text: string, bytes: Uint8Array): number {
  const { length } = text;
  let written = 0;
  for (let at = 0; at < length; at++) {
    let code = text.charCodeAt(at);
    if (code < 0x80) {
      bytes[written++] = code;
      continue;
    }
    if (code >= 0xd800 && code <= 0xdfff) {
      code = text.codePointAt(at)!;
      if (code > 0xffff) at++;
      else code = REPLACEMENT;
    }
    if (code < 0x800) {
      bytes[written++] = 0xc0 | (code >> 6);
    } else {
      if (code < 0x10000) {
        bytes[written++] = 0xe0 | (code >> 12);
      } else {
        bytes[written++] = 0xf0 | (code >> 18);
        bytes[written++] = 0x80 | ((code >> 12) & 0x3f);
      }
      bytes[written++] = 0x80 | ((code >> 6) & 0x3f);
    }
    bytes[written++] = 0x80 | (code & 0x3f);
  }
  return written;
}
