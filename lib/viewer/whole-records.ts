import { NOTHING_FOLDED } from '../document/folds';
import type { JsonDocument } from '../engine/json-document';

/** The offset just past the last record that is known to be whole, in a document that may be growing. */
export async function endOfWholeRecords(document: JsonDocument): Promise<number> {
  const { complete, problem, received, rows } = document.state;
  if (complete && !problem) return received;
  if (rows === 0) return 0;
  const { items } = await document.request('rows', {
    folds: NOTHING_FOLDED,
    from: rows - 1,
    count: 1,
  });
  const [last] = items;
  if (last?.depth === 0 && last.part === 'close') return last.value.end;
  const [record] = await document.request('trail', { row: rows - 1 });
  return record?.value.start ?? 0;
}
