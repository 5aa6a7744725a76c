const SAMPLE_SIZE = 4096;

/** Text in a legacy encoding can be well-formed by chance, but it has no control characters. */
function hasControlBytes(bytes: Uint8Array): boolean {
  const isControl = (byte: number): boolean => byte < 0x09 || (byte > 0x0d && byte < 0x1a);
  return bytes.subarray(0, SAMPLE_SIZE).some(isControl);
}

export function resemblesCbor(bytes: Uint8Array): boolean {
  const [head = 0, second, third] = bytes;
  if (head === 0xd9 && second === 0xd9 && third === 0xf7) return true;
  // cbor-x starts with a record, bundled strings, a table of packed values or a shared value.
  const isTag = head === 0xd9 ? second === 0xdf : head === 0xd8 && (second === 51 || second === 28);
  if (isTag) return !resemblesText(bytes);
  return head >= 0x80 && head <= 0xbf && hasControlBytes(bytes);
}

export function resemblesMsgpack(bytes: Uint8Array): boolean {
  const [head = 0] = bytes;
  const isContainer = (head >= 0x80 && head <= 0x9f) || (head >= 0xdc && head <= 0xdf);
  return isContainer && hasControlBytes(bytes);
}

/** Whether it starts as the JSON, HTML or plain text that a server sends as its error. */
export function resemblesText(bytes: Uint8Array): boolean {
  try {
    const sample = bytes.subarray(0, SAMPLE_SIZE);
    new TextDecoder('utf-8', { fatal: true }).decode(sample, {
      stream: sample.length < bytes.length,
    });
    return bytes.length > 1 && !hasControlBytes(bytes);
  } catch {
    return false;
  }
}
