import { setFolded, type Folds } from '../document/folds';
import type { Row } from '../document/row';

/**
 * Unfolds a row and its siblings. There may be millions, so it raises their parent's default depth
 * and visits only the rows that were folded by hand.
 */
export async function unfoldSiblings(
  folds: Folds,
  row: Row,
  trailOf: (row: number) => Promise<Row[]>,
): Promise<Folds> {
  const ancestors = (await trailOf(row.id)).slice(0, -1);
  const parent = ancestors.at(-1);
  const { firstRow = -1, lastRow = Infinity } = parent ?? {};
  const byHand = folds.exceptions.filter(
    (it) => it.folded && it.row > firstRow && it.row < lastRow,
  );
  const trails = await Promise.all(byHand.map((exception) => trailOf(exception.row)));
  const siblings = trails
    .flatMap((trail) => trail.slice(-1))
    .filter((it) => it.depth === row.depth);

  const inherited = ancestors
    .map(({ id }) => folds.exceptions.find((exception) => exception.row === id)?.depth)
    .findLast((depth) => depth !== undefined);
  const depth = Math.max(inherited ?? folds.depth, row.depth + 1);
  if (!parent) return setFolded({ ...folds, depth }, siblings, false);

  const unfolded = setFolded(folds, [parent, ...siblings], false);
  const exceptions = unfolded.exceptions.map((it) =>
    it.row === parent.id ? { ...it, depth } : it,
  );
  return { ...unfolded, exceptions };
}
