import { csvRow } from '../export/csv-row';
import { gather } from '../export/gather';
import { cellsOf, type Wording } from './cells';
import type { PathRow } from './rows';

export function write(rows: PathRow[], wording: Wording): Blob {
  return gather(linesOf(rows, wording));
}

function* linesOf(rows: PathRow[], wording: Wording): Generator<string> {
  yield csvRow(wording.headings);
  for (const row of rows) yield csvRow(cellsOf(row, wording));
}
