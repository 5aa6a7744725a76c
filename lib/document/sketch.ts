import type { Row, ValueKind } from './row';
import type { FilteredOutline, Projection } from './search/filter';
import type { Work } from './source';

/** Bounds the cost: each band may need a block of its own to be scanned. */
const MAX_BANDS = 200;

/** One row that stands for an equal share of the visible rows. Lengths are in bytes. */
export interface Band {
  start: number;
  depth: number;
  kind: ValueKind;
  keyLength: number;
  valueLength: number;
}

export function* sketchOf(outline: FilteredOutline, projection: Projection): Work<Band[]> {
  const { total } = outline.rows(projection, 0, 0);
  const count = Math.min(total, MAX_BANDS);
  const bands: Band[] = [];
  for (let band = 0; band < count; band++) {
    const from = Math.floor((band * total) / count);
    const share = Math.floor(((band + 1) * total) / count) - from;
    // An even stride would meet the same member of every record.
    const index = from + (band % Math.min(share, 13));
    bands.push(...outline.rows(projection, index, 1).items.map(bandOf));
    yield;
  }
  return bands;
}

function bandOf({ key, value, depth, kind }: Row): Band {
  const keyLength = key ? key.end - key.start : 0;
  return {
    start: (key ?? value).start,
    depth,
    kind,
    keyLength,
    valueLength: value.end - value.start,
  };
}
