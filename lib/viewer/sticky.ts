import type { Row } from '../document/row';

export const MOST_STICKY_ROWS = 5;
/** A row that shows less of its last line than this counts as covered. */
const LEGIBLE_SHARE = 0.6;

/** A row on screen, and how far below the top edge it ends. */
export interface PlacedRow {
  row: Row;
  bottom: number;
}

/** The stack takes at most a quarter of the height. */
export function stickyRoom(height: number, lineHeight: number): number {
  return Math.min(MOST_STICKY_ROWS, Math.floor(height / lineHeight / 4));
}

/**
 * The tallest stack, of up to `room` lines, that holds the innermost containers of the first row that
 * can be read under it. `rowWithId` gives the `open` rows that are known.
 */
export function stickyStack(
  rowWithId: (id: number) => Row | undefined,
  placed: readonly PlacedRow[],
  room: number,
  lineHeight: number,
): Row[] {
  for (let lines = room; lines > 0; lines--) {
    const below = placed.find(({ bottom }) => bottom > (lines + LEGIBLE_SHARE) * lineHeight)?.row;
    if (!below) continue;
    const chain: Row[] = [];
    let container = rowWithId(below.part === 'close' ? below.firstRow : below.parent);
    for (; container; container = rowWithId(container.parent)) {
      if (chain.unshift(container) === lines) return chain;
    }
  }
  return [];
}
