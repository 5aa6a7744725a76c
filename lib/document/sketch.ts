import type { Row, ValueKind } from './row';
import type { FilteredOutline, Projection } from './search/filter';
import type { Work } from './source';

/** Bounds the cost: each band may need a block of its own to be scanned. */
const MAX_BANDS = 200;
/** How many rows of its share a band is chosen from. */
const CANDIDATES = 13;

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
    const { items } = outline.rows(projection, from, Math.min(share, CANDIDATES));
    // An even stride would meet the same member of every record, or only their brackets.
    const telling = items.filter(({ key, part }) => key || part === 'leaf');
    const row = telling[band % telling.length] ?? items[0];
    if (row) bands.push({ ...bandOf(row), start: bandOf(items[0]!).start });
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
