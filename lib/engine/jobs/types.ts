import { inferType, type Inferred } from '../../tools/code/infer-type';
import { BlobSource } from '../blob-source';

export function run({ body }: { body: Blob }, report: (progress: number) => void): Inferred {
  const source = new BlobSource();
  source.append(body);
  return inferType(source, report);
}
