import { MAX_SCHEMA_BYTES } from '../../tools/schema/limits';
import type { Copy } from '../../tools/schema/resources';

/** Each refusal has the message `schema.fetch.<refusal>`. */
export type Fetched =
  | Copy
  | { refusal: 'address' | 'status' | 'large' | 'network'; status?: number; finalAddress?: string };

/**
 * The extension can read hosts that a web page cannot, so the switchboard takes this job only from
 * an extension page, where no site can ask for it or read what it gives.
 */
export async function run({ address }: { address: string }): Promise<Fetched> {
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
    return { ...(await readText(body)), finalAddress };
  } catch {
    return { refusal: 'network' };
  }
}

async function readText(body: ReadableStream<Uint8Array<ArrayBuffer>>): Promise<Fetched> {
  const reader = body.getReader();
  const parts: BlobPart[] = [];
  let size = 0;
  for (let next = await reader.read(); !next.done; next = await reader.read()) {
    parts.push(next.value);
    size += next.value.length;
    if (size <= MAX_SCHEMA_BYTES) continue;
    await reader.cancel();
    return { refusal: 'large' };
  }
  return { text: await new Blob(parts).text() };
}
