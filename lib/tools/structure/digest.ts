import { typesOf } from './cells';
import type { PathRow } from './rows';

/** In characters. An on-device model holds only a few thousand tokens. */
const DIGEST_LENGTH = 4000;
const LINE_LENGTH = 200;

/** The shape as lines for a language model. If not all fit, those with short paths are kept. */
export function digestOf(rows: PathRow[]): string {
  const kept = new Set<PathRow>();
  let room = DIGEST_LENGTH;
  for (const row of rows.toSorted((one, other) => one.path.length - other.path.length)) {
    room -= lineOf(row).length + 1;
    if (room < 0) break;
    kept.add(row);
  }
  return rows
    .filter((row) => kept.has(row))
    .map(lineOf)
    .join('\n');
}

function lineOf(row: PathRow): string {
  const optional = row.presence === undefined ? '' : ' (optional)';
  const examples = row.preview && ` e.g. ${row.preview}`;
  return `${row.path}: ${typesOf(row)}${optional}${examples}`.slice(0, LINE_LENGTH).toWellFormed();
}
