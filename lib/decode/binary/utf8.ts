const SMALLEST = [0, 0x80, 0x800, 0x10000];

/** TextDecoder would build each string, and throw for each bad one, millions of times over. */
export function isUtf8Text(bytes: Uint8Array): boolean {
  for (let at = 0; at < bytes.length;) {
    const lead = bytes[at++]!;
    if (lead < 0x80) continue;
    const following = Math.clz32(~lead << 24) - 1;
    if (following < 1 || following > 3) return false;
    let point = lead & (0x3f >> following);
    for (const end = at + following; at < end; at++) {
      const byte = bytes[at] ?? 0;
      if (byte >> 6 !== 2) return false;
      point = (point << 6) | (byte & 0x3f);
    }
    const isSurrogate = point >= 0xd800 && point <= 0xdfff;
    if (point < SMALLEST[following]! || point > 0x10ffff || isSurrogate) return false;
  }
  return true;
}
