import { MAX_SCHEMA_BYTES } from '../../tools/schema/limits';

/** Each refusal has the message `schema.fetch.<refusal>`. */
export type Fetched =
  | { text: string }
  | { refusal: 'address' | 'redirect' | 'status' | 'large' | 'network'; status?: number };

/**
 * The extension can read hosts that a page cannot, so this runs only on the user's own click, and
 * reaches only the address that they saw.
 */
export async function run({ address }: { address: string }): Promise<Fetched> {
  const url = URL.parse(address);
  if (!url || !/^https?:$/.test(url.protocol) || url.username || url.password) {
    return { refusal: 'address' };
  }
  try {
    const response = await fetch(url, {
      credentials: 'omit',
      redirect: 'manual',
      referrerPolicy: 'no-referrer',
    });
    if (response.type === 'opaqueredirect') return { refusal: 'redirect' };
    if (!response.ok || !response.body) return { refusal: 'status', status: response.status };
    return await readText(response.body);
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
