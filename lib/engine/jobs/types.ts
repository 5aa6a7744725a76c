import { inferType, type Inferred } from '../../tools/code/infer-type';
import type { IndexedBody } from './indexed-body';
import { openCursor } from './open-cursor';

export async function run(
  input: IndexedBody,
  report: (progress: number) => void,
): Promise<Inferred> {
  return inferType(await openCursor(input), report);
}
