import type { Path } from '../../document/path';
import { arrange, type Arrangement } from '../../tools/structure/arrange';
import { digestOf } from '../../tools/structure/digest';
import type { PathRow } from '../../tools/structure/rows';
import { rowsIn, shelve, type Shelved } from '../../tools/structure/shelf';
import { survey } from '../../tools/structure/survey';
import { BlobSource } from '../blob-source';
import type { Page } from '../protocol';

export interface Limits {
  /** Null for every item. */
  sample: number | null;
  maxPaths: number;
}

let rows: PathRow[];
let latest: (Arrangement & { rows: PathRow[] }) | undefined;

/** Given an earlier result, it takes that up again and does not read the body. */
export async function run(
  { body, path, limits, earlier }: { body: Blob; path: Path; limits: Limits; earlier?: Shelved },
  report: (progress: number) => void,
): Promise<Shelved> {
  if (earlier) {
    rows = await rowsIn(earlier);
    return earlier;
  }
  const source = new BlobSource();
  source.append(body);
  const { sample, maxPaths } = limits;
  const found = survey(source, path, { sample: sample ?? Infinity, maxPaths, onProgress: report });
  rows = found.rows;
  return shelve(found);
}

export const answers = {
  rows({
    from,
    count,
    filter,
    order,
  }: Arrangement & { from: number; count: number }): Page<PathRow> {
    if (latest?.filter !== filter || latest.order !== order) {
      latest = { filter, order, rows: arrange(rows, { filter, order }) };
    }
    return { total: latest.rows.length, items: latest.rows.slice(from, from + count) };
  },
  digest: (): string => digestOf(rows),
};
