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

/** `valueIn` gives NaN for a row that has no number. */
export function seriesOf(
  rows: number,
  valueIn: (row: number) => number,
  maxStretches: number,
): Series {
  const stretches = new Array<Extent | null>(Math.min(rows, maxStretches)).fill(null);
  let extent: Extent | null = null;
  let plotted = 0;
  for (let row = 0; row < rows; row++) {
    const value = valueIn(row);
    if (!Number.isFinite(value)) continue;
    const at = Math.floor((row * stretches.length) / rows);
    widen((stretches[at] ??= { min: value, max: value }), value);
    widen((extent ??= { min: value, max: value }), value);
    plotted++;
  }
  return { rows, plotted, stretches, extent };
}

function widen(extent: Extent, value: number): void {
  extent.min = Math.min(extent.min, value);
  extent.max = Math.max(extent.max, value);
}
