import type { Extent, Series } from './series';

export type ChartKind = 'bar' | 'line';

export interface Plot {
  /** SVG path data. */
  path: string;
  valueTicks: { value: number; y: number }[];
  rowTicks: { row: number; x: number }[];
}

/** Lays a series out in a box whose origin is its top left corner. Bars start from zero. */
export function plotOf(series: Series, kind: ChartKind, width: number, height: number): Plot {
  const { min, max } = axisOf(series.extent ?? { min: 0, max: 0 }, kind);
  // In units of the largest magnitude, as the distance between two doubles may overflow.
  const unit = Math.max(-min, max) || 1;
  const range = max / unit - min / unit;
  const yOf = (value: number): number =>
    height * (range === 0 ? 0.5 : (max / unit - value / unit) / range);
  const step = width / series.stretches.length;

  const marks = series.stretches.map((stretch, at) => {
    if (!stretch) return '';
    if (kind === 'line') {
      const x = (at + 0.5) * step;
      const pen = series.stretches[at - 1] ? 'L' : 'M';
      return `${pen}${x} ${yOf(stretch.min)}L${x} ${yOf(stretch.max)}`;
    }
    const gap = step >= 4 ? step * 0.1 : 0;
    const top = yOf(Math.max(stretch.max, 0));
    const bottom = yOf(Math.min(stretch.min, 0));
    return `M${at * step + gap} ${top}h${step - 2 * gap}V${bottom}H${at * step + gap}Z`;
  });

  const values = new Set([min, min === max ? min : min / 2 + max / 2, max]);
  const rows = new Set([1, Math.ceil(series.rows / 2), series.rows]);
  return {
    path: marks.join(''),
    valueTicks: [...values].map((value) => ({ value, y: yOf(value) })),
    rowTicks: [...rows].map((row) => ({ row, x: ((row - 0.5) / series.rows) * width })),
  };
}

/** The shortest labels, of four digits or more, that tell the values apart. */
export function tickLabels(values: readonly number[]): string[] {
  for (let digits = 4; digits < 17; digits++) {
    const rounded = values.map((value) =>
      Number.isSafeInteger(value) && Math.abs(value) < 1e9 ? value : +value.toPrecision(digits),
    );
    if (new Set(rounded).size === values.length && rounded.every(Number.isFinite)) {
      return rounded.map(String);
    }
  }
  return values.map(String);
}

function axisOf(extent: Extent, kind: ChartKind): Extent {
  return kind === 'bar' ? { min: Math.min(extent.min, 0), max: Math.max(extent.max, 0) } : extent;
}
