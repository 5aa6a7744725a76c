/** `finalAddress` is where a redirect led. */
export type Download =
  | { body: Blob; finalAddress?: string }
  | { refusal: 'address' | 'status' | 'large' | 'network'; status?: number; finalAddress?: string };

/**
 * Gets an http(s) address with no cookies or referrer, and gives up past `limit` bytes. The extension
 * can read hosts that a web page cannot, so what this gives must never reach one.
 */
export async function download(address: string, limit: number): Promise<Download> {
  const url = URL.parse(address);
  if (!url || !/^https?:$/.test(url.protocol) || url.username || url.password) {
    return { refusal: 'address' };
  }
  try {
    const response = await fetch(url, {
      credentials: 'omit',
      referrerPolicy: 'no-referrer',
    });
    const { ok, body, status } = response;
    const finalAddress = response.redirected ? response.url : undefined;
    if (!ok || !body) return { refusal: 'status', status, finalAddress };
    return { ...(await readUpTo(body, limit)), finalAddress };
  } catch {
    return { refusal: 'network' };
  }
}

async function readUpTo(
  stream: ReadableStream<Uint8Array<ArrayBuffer>>,
  limit: number,
): Promise<Download> {
  const reader = stream.getReader();
  const parts: BlobPart[] = [];
  let size = 0;
  for (let next = await reader.read(); !next.done; next = await reader.read()) {
    parts.push(next.value);
    size += next.value.length;
    if (size <= limit) continue;
    await reader.cancel();
    return { refusal: 'large' };
  }
  return { body: new Blob(parts) };
}
