import { NOTHING_FOLDED, type FoldException, type Folds } from '../document/folds';
import type { Landmark } from '../document/landmarks';
import type { JsonDocument } from '../engine/json-document';

/** Where a reader is in one document, by row ids. `offset` is the top row's distance from the top edge. */
export interface TreePosition {
  folds: Folds;
  active: number;
  top: number;
  offset: number;
}

/** The same by path, which holds in other versions of the document. */
export interface TreePlace {
  /** As in `Folds`. */
  depth: number;
  exceptions: readonly (Omit<FoldException, 'row'> & { at: Landmark })[];
  active: Landmark;
  top: Landmark;
  offset: number;
}

/** The place is noted as the reader scrolls, and there may be thousands of folds, which seldom change. */
const foldsByPath = new WeakMap<
  JsonDocument,
  { folds: Folds; exceptions: TreePlace['exceptions'] }
>();

export async function placeOf(document: JsonDocument, position: TreePosition): Promise<TreePlace> {
  const { folds, offset } = position;
  const last = foldsByPath.get(document);
  const known = last?.folds === folds ? last.exceptions : undefined;
  const foldedRows = known ? [] : folds.exceptions.map(({ row }) => row);
  const rows = [position.active, position.top, ...foldedRows];
  const [active, top, ...others] = await document.request('landmarks', { rows });
  const exceptions =
    known ?? folds.exceptions.map(({ folded, depth }, at) => ({ at: others[at]!, folded, depth }));
  foldsByPath.set(document, { folds, exceptions });
  return { depth: folds.depth, exceptions, active: active!, top: top!, offset };
}

/** A fold whose path is gone is dropped. The active and top rows fall back to an ancestor. */
export async function positionOf(document: JsonDocument, place: TreePlace): Promise<TreePosition> {
  const landmarks = [place.active, place.top, ...place.exceptions.map(({ at }) => at)];
  const [active, top, ...others] = await document.request('findLandmarks', { landmarks });
  const byRow = new Map<number, FoldException>();
  for (const [step, { row, exact }] of others.entries()) {
    const { folded, depth } = place.exceptions[step]!;
    if (exact) byRow.set(row, { row, folded, depth });
  }
  const folds = {
    depth: place.depth,
    exceptions: [...byRow.values()].sort((a, b) => a.row - b.row),
  };
  return { folds, active: active!.row, top: top!.row, offset: place.offset };
}

/** Whether a place can be shown before the rest of the document has arrived. */
export function isAtStart({ exceptions, active, top }: TreePlace): boolean {
  const isFirstRow = ({ steps, closes }: Landmark): boolean =>
    steps.length === 1 && steps[0]![0] === 0 && !closes;
  return exceptions.length === 0 && isFirstRow(active) && isFirstRow(top);
}

/** Where the row that holds a byte of one document starts in another. */
export async function carryByte(
  from: JsonDocument,
  to: JsonDocument,
  offset: number,
): Promise<number> {
  const rows = [await from.request('rowAt', { offset })];
  const landmarks = await from.request('landmarks', { rows });
  const [found] = await to.request('findLandmarks', { landmarks });
  const { items } = await to.request('rows', { folds: NOTHING_FOLDED, from: found!.row, count: 1 });
  return (items[0]!.key ?? items[0]!.value).start;
}
