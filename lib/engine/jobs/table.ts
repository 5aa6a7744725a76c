import type { Path } from '../../document/path';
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

export const answers = {
  rows: (asked: { arrangement: Arrangement; rows: Span; columns: Span }): Page<TableRow> =>
    table.rows(asked.arrangement, asked.rows, asked.columns),
  series: (asked: { arrangement: Arrangement; column: number; stretches: number }): Series =>
    table.series(asked.arrangement, asked.column, asked.stretches),
  path: (asked: { record: number; column: number }): Path => table.path(asked.record, asked.column),
};
