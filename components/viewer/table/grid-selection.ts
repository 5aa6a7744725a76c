import type { Span } from '@/lib/tools/table/table';

export const HEADER_ROW = -1;

/** A cell, by its place among the rows and columns that are shown. */
export interface Position {
  row: number;
  column: number;
}

/** A rectangle of cells between two corners. The keys and the pointer move the active one. */
export interface Selection {
  anchor: Position;
  active: Position;
  /** It reaches across all columns, down all rows, or both, wherever its corners are. */
  whole?: 'rows' | 'columns' | 'table';
}

export interface Area {
  rows: Span;
  columns: Span;
  hasHeadings: boolean;
}

export function cellSelection(position: Position): Selection {
  return { anchor: position, active: position };
}

/** The cells that are selected in a table of this size. */
export function areaOf({ anchor, active, whole }: Selection, rows: number, columns: number): Area {
  const hasAllRows = whole === 'columns' || whole === 'table';
  const hasAllColumns = whole === 'rows' || whole === 'table';
  return {
    rows: hasAllRows ? { from: 0, to: rows } : between(anchor.row, active.row, rows),
    columns: hasAllColumns
      ? { from: 0, to: columns }
      : between(anchor.column, active.column, columns),
    hasHeadings: hasAllRows || Math.min(anchor.row, active.row) === HEADER_ROW,
  };
}

export function holds({ rows, columns, hasHeadings }: Area, { row, column }: Position): boolean {
  const hasRow = row === HEADER_ROW ? hasHeadings : row >= rows.from && row < rows.to;
  return hasRow && column >= columns.from && column < columns.to;
}

function between(one: number, other: number, count: number): Span {
  return {
    from: Math.max(Math.min(one, other), 0),
    to: Math.min(Math.max(one, other) + 1, count),
  };
}
