import type { Cursor } from '../../document/cursor/cursor';
import type { Path } from '../../document/path';
import { complete, Resumable, STEP_MS } from '../../tools/resumable';
import { extendColumns, findColumns, labelOf, sampleColumns } from '../../tools/table/columns';
import type { Column, Columns } from '../../tools/table/columns';
import { copyCells, type Copied, type CopyRequest } from '../../tools/table/copy';
import { TooMuchText } from '../../tools/table/held-column';
import { findRecords } from '../../tools/table/records';
import type { Series } from '../../tools/table/series';
import { Table, type Arrangement, type Span, type TableRow } from '../../tools/table/table';
import type { Page } from '../protocol';
import type { IndexedBody } from './indexed-body';
import { openCursor } from './open-cursor';

export interface Heading extends Omit<Column, 'path'> {
  /** Empty for the column of the records themselves. */
  label: string;
}

export interface ColumnFacts extends Omit<Columns, 'columns'> {
  headings: Heading[];
  /** They come from a sample, and `allColumns` may add to them. */
  areSampled: boolean;
}

export interface TableFacts {
  /** Where the array is. */
  path: Path;
  records: number;
  columns: ColumnFacts;
}

/** In bytes. A larger array shows its rows before all of it has been read for columns. */
const READ_AT_ONCE = 10_000_000;

let cursor: Cursor;
let origin: number;
let table: Table;
let sample: Columns;
let search: Resumable<Columns>;

/** Null if there is no array. */
export async function run(
  input: IndexedBody,
  report: (progress: number) => void,
): Promise<TableFacts | null> {
  const compiling = WebAssembly.compileStreaming(fetch('/search.wasm'));
  cursor = await openCursor(input);
  origin = input.root ?? 0;
  const records = complete(findRecords(cursor), report);
  if (!records) return null;
  const areSampled = records.size > READ_AT_ONCE;
  search = new Resumable(findColumns(records));
  sample = areSampled ? sampleColumns(records) : search.finish();
  table = new Table(records, sample.columns, await compiling);
  return { path: records.path, records: records.count, columns: factsOf(sample, areSampled) };
}

function factsOf({ columns, ...facts }: Columns, areSampled: boolean): ColumnFacts {
  const headings = columns.map(({ path, ...rest }) => ({ label: labelOf(path), ...rest }));
  return { ...facts, headings, areSampled };
}

export const answers = {
  /** Reads on for a moment, and gives the progress. */
  searchColumns: (): number => search.advance(STEP_MS),
  allColumns(): ColumnFacts {
    const all = extendColumns(sample, search.finish());
    table.columns = all.columns;
    return factsOf(all, false);
  },
  /** Works for a moment, and gives the progress; or null, if the column is too large to sort. */
  prepare(asked: { arrangement: Arrangement; charted?: number }): number | null {
    try {
      return table.prepare(asked.arrangement, asked.charted, STEP_MS);
    } catch (error) {
      if (error instanceof TooMuchText) return null;
      throw error;
    }
  },
  rows: (asked: { arrangement: Arrangement; rows: Span; columns: number[] }): Page<TableRow> =>
    table.rows(asked.arrangement, asked.rows, asked.columns),
  series: (asked: { arrangement: Arrangement; column: number; stretches: number }): Series =>
    table.series(asked.arrangement, asked.column, asked.stretches),
  /** Where a cell's value starts, counted from the start of the document or the chosen node. */
  offset: (asked: { record: number; column?: number }): number =>
    table.nodeOf(asked.record, asked.column) - origin,
  copy: (request: CopyRequest): Copied | null => copyCells(table, cursor, request),
};
