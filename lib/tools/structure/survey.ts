import type { Path } from '../../document/path';
import type { ByteSource } from '../../document/source';
import { inferShape, type InferOptions } from '../shape/infer';
import type { Statistics } from '../shape/shape';
import { findOddities, type Oddity } from './oddities';
import { listPaths, type PathRow } from './rows';
import { summarize, type Remark } from './summary';

/** Small, whatever the document's size. */
export interface Overview {
  statistics: Statistics;
  paths: number;
  sampled: boolean;
  capped: boolean;
  summary: Remark[];
  oddities: Oddity[];
}

export interface Survey {
  overview: Overview;
  rows: PathRow[];
}

/** All that the structure view shows of a value that lies at `base` in its document. */
export function survey(source: ByteSource, base: Path, options?: InferOptions): Survey {
  const inference = inferShape(source, options);
  const { root, statistics, sampled, capped } = inference;
  const entries = listPaths(root, base);
  const summary = summarize(entries, inference);
  const oddities = findOddities(entries, statistics.depth);
  return {
    overview: { statistics, paths: entries.length, sampled, capped, summary, oddities },
    rows: entries.map(({ row }) => row),
  };
}
