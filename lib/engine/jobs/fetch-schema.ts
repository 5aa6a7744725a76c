import { download, type Download } from '../../http/download';
import { MAX_SCHEMA_BYTES } from '../../tools/schema/limits';
import type { Copy } from '../../tools/schema/resources';

/** Each refusal has the message `schema.fetch.<refusal>`. */
export type Fetched = Copy | Exclude<Download, { body: Blob }>;

/**
 * The extension can read hosts that a web page cannot, so the switchboard takes this job only from
 * an extension page, where no site can ask for it or read what it gives.
 */
export async function run({ address }: { address: string }): Promise<Fetched> {
  const answer = await download(address, MAX_SCHEMA_BYTES);
  if (!('body' in answer)) return answer;
  return { text: await answer.body.text(), finalAddress: answer.finalAddress };
}
