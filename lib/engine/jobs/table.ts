import type { Path } from '../../document/path';
import { cellOf, noted } from '../../tools/export/csv';
import type { Cell } from '../../tools/export/csv-row';
import type { Note } from '../../tools/export/writer';
import { pasteText } from '../../tools/table/copy';
import { findColumns, labelOf } from '../../tools/table/columns';
import { findRecords } from '../../tools/table/records';
import type { Series } from '../../tools/table/series';
import { Table, type Arrangement, type Span, type TableRow } from '../../tools/table/table';
import type { Page } from '../protocol';
import { readValue } from './read-value';

export interface Heading {
  /** Empty for the column of the records themselves. */
  label: string;
  length: number;
  hasNumbers: boolean;
  /** The share of the records that have it. */
  share: number;
}

export interface Copied {
  text: Blob;
  cells: number;
  notes: [name: Note, count: number][];
}

interface Cells {
  arrangement: Arrangement;
  rows: Span;
  columns: number[];
}

export interface TableFacts {
  /** Where the array is. */
  path: Path;
  records: number;
  headings: Heading[];
  /** There are more columns than these. */
  capped: boolean;
  duplicates: number;
}

let table: Table;

/** Null if there is no array. */
export async function run(
  { body }: { body: Blob },
  report: (progress: number) => void,
): Promise<TableFacts | null> {
  const { value, duplicates } = await readValue(body, report);
  const records = findRecords(value);
  if (!records) return null;
  const { columns, capped } = findColumns(records.items, (done) => report((1 + done) / 2));
  table = new Table(records, columns);
  const headings = columns.map(({ path, ...rest }) => ({ label: labelOf(path), ...rest }));
  return { path: records.path, records: records.items.length, headings, capped, duplicates };
}

/** Null if the text would take more than `limit` bytes. */
function copy(asked: Cells & { headings?: string[]; limit: number }): Copied | null {
  const { arrangement, rows, columns, headings, limit } = asked;
  const notes = new Map<Note, number>();
  const note = (name: Note): void => void notes.set(name, (notes.get(name) ?? 0) + 1);
  function* lines(): Generator<Cell[]> {
    if (headings) yield noted(headings, { note });
    for (const values of table.values(arrangement, rows, columns)) {
      yield noted(values.map(cellOf), { note });
    }
  }
  const written = pasteText(lines(), limit);
  const text = new Blob([written ?? '']);
  if (written === undefined || text.size > limit) return null;
  const cells = (rows.to - rows.from + (headings ? 1 : 0)) * columns.length;
  return { text, cells, notes: [...notes] };
}

export const answers = {
  copy,
  rows: (asked: Cells): Page<TableRow> => table.rows(asked.arrangement, asked.rows, asked.columns),
  series: (asked: { arrangement: Arrangement; column: number; stretches: number }): Series =>
    table.series(asked.arrangement, asked.column, asked.stretches),
  path: (asked: { record: number; column?: number }): Path =>
    table.path(asked.record, asked.column),
};
