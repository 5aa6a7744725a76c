import { runJq } from '../../tools/query/jq';
import { withBlob, type BlobAnswer } from './query-answer';

export async function run({ body, query }: { body: Blob; query: string }): Promise<BlobAnswer> {
  return withBlob(await runJq(await body.text(), query));
}
