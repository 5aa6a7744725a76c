import { NOTHING_FOLDED } from '../document/folds';
import { decodeString, type Path } from '../document/path';
import type { Row } from '../document/row';
import type { JsonDocument } from '../engine/json-document';

const PAGE_ROWS = 250;
const MAX_PAGES = 12;
const START_ROWS = 1000;

/** The keys of the object at `path`; without one there, those at the document's start. */
export async function keysAt(source: JsonDocument, path: Path | undefined): Promise<string[]> {
  const place = path && (await source.request('resolve', { path }));
  const rows = await (place && !place.stop
    ? membersOf(source, place.row)
    : rowsFrom(source, 0, START_ROWS));
  return [...new Set(rows.flatMap(({ key }) => (key && !key.cut ? [decodeString(key)] : [])))];
}

async function membersOf(source: JsonDocument, parent: number): Promise<Row[]> {
  const members: Row[] = [];
  for (let page = 0, from = parent + 1; page < MAX_PAGES && from < Infinity; page++) {
    const rows = await rowsFrom(source, from, PAGE_ROWS);
    const found = rows.filter((row) => row.parent === parent && row.key);
    members.push(...found);
    const last = found.at(-1);
    if (!last?.comma) break;
    from = last.lastRow + 1;
  }
  return members;
}

async function rowsFrom(source: JsonDocument, from: number, count: number): Promise<Row[]> {
  return (await source.request('rows', { folds: NOTHING_FOLDED, from, count })).items;
}
