import type { Path } from '../../document/path';
import { Resumable, STEP_MS } from '../../tools/resumable';
import { Inferrer } from '../../tools/shape/infer';
import type { Inference } from '../../tools/shape/shape';
import { arrange, type Arrangement } from '../../tools/structure/arrange';
import { digestOf } from '../../tools/structure/digest';
import { listPaths, type PathRow } from '../../tools/structure/rows';
import { rowsIn, shelve, type Shelved } from '../../tools/structure/shelf';
import { survey } from '../../tools/structure/survey';
import type { Page } from '../protocol';
import type { IndexedBody } from './indexed-body';
import { openCursor } from './open-cursor';

/** How far the reading has come. At 1, `finish` has the result. */
export interface Headway {
  progress: number;
  /** How many rows there are, if they have changed. */
  paths?: number;
}

/** The rows are listed again this often, unless that would take over a tenth of the time. */
const LISTING_INTERVAL_MS = 500;
const LISTING_SHARE = 0.1;

let reading: { inferrer: Inferrer; work: Resumable<Inference>; path: Path };
let shelved: Shelved | undefined;
let rows: PathRow[];
let nextListing = 0;
let latest: (Arrangement & { source: PathRow[]; rows: PathRow[] }) | undefined;

/** Reads only the beginning, for the first rows. Given an earlier result, it takes that up again. */
export async function run(
  params: { input: IndexedBody; path: Path; maxPaths: number } | { earlier: Shelved },
): Promise<Headway> {
  if ('earlier' in params) {
    shelved = params.earlier;
    rows = await rowsIn(shelved);
    return { progress: 1 };
  }
  const { input, path, maxPaths } = params;
  const isPart = input.root !== undefined;
  const inferrer = new Inferrer(await openCursor(input), { maxPaths, isPart });
  reading = { inferrer, work: new Resumable(inferrer.read()), path };
  return readOn(0);
}

function readOn(duration: number): Headway {
  const progress = reading.work.advance(duration);
  const start = performance.now();
  if (progress === 1 || start < nextListing) return { progress };
  rows = listPaths(reading.inferrer.root, reading.path).map(({ row }) => row);
  nextListing = start + Math.max(LISTING_INTERVAL_MS, (performance.now() - start) / LISTING_SHARE);
  return { progress, paths: rows.length };
}

export const answers = {
  readOn: (): Headway => readOn(STEP_MS),
  finish(): Shelved {
    if (shelved) return shelved;
    const found = survey(reading.work.finish(), reading.path);
    rows = found.rows;
    return (shelved = shelve(found));
  },
  rows({
    from,
    count,
    filter,
    order,
  }: Arrangement & { from: number; count: number }): Page<PathRow> {
    if (latest?.source !== rows || latest.filter !== filter || latest.order !== order) {
      latest = { source: rows, filter, order, rows: arrange(rows, { filter, order }) };
    }
    return { total: latest.rows.length, items: latest.rows.slice(from, from + count) };
  },
  digest: (): string => digestOf(rows),
};
