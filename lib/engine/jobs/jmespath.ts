import { runJmesPath } from '../../tools/jmespath/run';
import { withBlob, type BlobAnswer } from './query-answer';
import { readValue } from './read-value';

export async function run(
  { body, query }: { body: Blob; query: string },
  report: (progress: number) => void,
): Promise<BlobAnswer> {
  return withBlob(runJmesPath(await readValue(body, report), query));
}
