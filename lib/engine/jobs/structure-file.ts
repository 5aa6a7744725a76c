import { arrange, type Arrangement } from '../../tools/structure/arrange';
import type { Wording } from '../../tools/structure/cells';
import { rowsIn, type Shelved } from '../../tools/structure/shelf';

const WRITERS = {
  csv: () => import('../../tools/structure/csv'),
  docx: () => import('../../tools/structure/docx'),
};

export type FileFormat = keyof typeof WRITERS;

interface Params {
  shelved: Shelved;
  arrangement: Arrangement;
  format: FileFormat;
  wording: Wording;
}

export async function run({ shelved, arrangement, format, wording }: Params): Promise<Blob> {
  const [{ write }, rows] = await Promise.all([WRITERS[format](), rowsIn(shelved)]);
  return write(arrange(rows, arrangement), wording);
}
