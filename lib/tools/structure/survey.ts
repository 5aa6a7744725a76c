import type { Path } from '../../document/path';
import type { Inference, Statistics } from '../shape/shape';
import { findOddities, type Oddity } from './oddities';
import { listPaths, type PathRow } from './rows';
import { summarize, type Remark } from './summary';

/** Small, whatever the document's size. */
export interface Overview {
  statistics: Statistics;
  paths: number;
  capped: boolean;
  summary: Remark[];
  oddities: Oddity[];
}

export interface Survey {
  overview: Overview;
  rows: PathRow[];
}

/** All that the structure view shows of a value that lies at `base` in its document. */
export function survey(inference: Inference, base: Path): Survey {
  const { root, statistics, capped } = inference;
  const entries = listPaths(root, base);
  const summary = summarize(entries, inference);
  const oddities = findOddities(entries, statistics.depth);
  return {
    overview: { statistics, paths: entries.length, capped, summary, oddities },
    rows: entries.map(({ row }) => row),
  };
}
