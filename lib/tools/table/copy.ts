import type { Cursor } from '../../document/cursor/cursor';
import { CellMaker } from '../export/csv-cell';
import { csvRow, type Cell } from '../export/csv-row';
import { Notes, Refusal, type Note } from '../export/writer';
import type { Arrangement, Span, Table } from './table';

export interface CopyRequest {
  arrangement: Arrangement;
  rows: Span;
  columns: number[];
  headings?: string[];
  /** In bytes. */
  limit: number;
}

export interface Copied {
  text: Blob;
  cells: number;
  notes: [name: Note, count: number][];
}

const LINE_END = '\r\n';

class TooLong extends Error {}

/**
 * Whole cells as a spreadsheet pastes them: parted by tabs, and with no line break after the last
 * row, which would clear the row below. Null as soon as the text is known to pass the limit.
 */
export function copyCells(table: Table, cursor: Cursor, request: CopyRequest): Copied | null {
  const { arrangement, rows, columns, headings, limit } = request;
  const rowCount = rows.to - rows.from + (headings ? 1 : 0);
  if (rowCount * (columns.length + 1) - LINE_END.length > limit) return null;
  const notes = new Notes();
  const maker = new CellMaker(cursor, notes);
  let length = -LINE_END.length;

  function lineOf(cells: Cell[]): string {
    // In a file, a lone empty cell is quoted; pasted, the quotes would show.
    const line = cells.length === 1 && cells[0] === '' ? LINE_END : csvRow(cells, '\t');
    length += line.length;
    if (length > limit) throw new TooLong();
    return line;
  }

  try {
    const first = headings ? lineOf(headings.map((heading) => maker.ofText(heading))) : '';
    const lines = table.map(arrangement, rows, columns, (nodes) =>
      lineOf(nodes.map((node) => maker.ofNode(node))),
    );
    const text = new Blob([(first + lines.join('')).slice(0, -LINE_END.length)]);
    return text.size > limit
      ? null
      : { text, cells: rowCount * columns.length, notes: notes.counts };
  } catch (error) {
    if (error instanceof TooLong || error instanceof Refusal) return null;
    throw error;
  }
}
