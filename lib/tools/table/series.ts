import { isNumber, spellingOf, type Value } from '../value/value';

export interface Extent {
  min: number;
  max: number;
}

/** A column as doubles, cut into stretches of rows. Keeping both extremes of each loses no spike. */
export interface Series {
  rows: number;
  /** Rows with a number that a double can hold. */
  plotted: number;
  /** Null for a stretch with nothing to plot. */
  stretches: (Extent | null)[];
  extent: Extent | null;
}

export function seriesOf(cells: readonly (Value | undefined)[], maxStretches: number): Series {
  const rows = cells.length;
  const stretches = new Array<Extent | null>(Math.min(rows, maxStretches)).fill(null);
  let extent: Extent | null = null;
  let plotted = 0;
  for (const [row, cell] of cells.entries()) {
    if (!isNumber(cell)) continue;
    const double = typeof cell === 'number' ? cell : Number(spellingOf(cell));
    if (!Number.isFinite(double)) continue;
    const at = Math.floor((row * stretches.length) / rows);
    stretches[at] = widen(stretches[at], double);
    extent = widen(extent, double);
    plotted++;
  }
  return { rows, plotted, stretches, extent };
}

function widen(extent: Extent | null | undefined, value: number): Extent {
  const { min = value, max = value } = extent ?? {};
  return { min: Math.min(min, value), max: Math.max(max, value) };
}
