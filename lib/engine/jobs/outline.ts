import { inferOutline, type Outline } from '../../tools/code/outline';
import { BlobSource } from '../blob-source';

export function run({ body }: { body: Blob }, report: (progress: number) => void): Outline {
  const source = new BlobSource();
  source.append(body);
  return inferOutline(source, report);
}
