import type { Row } from '../document/row';

export const MOST_STICKY_ROWS = 5;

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
 * The tallest stack, of up to `room` lines, that holds only containers of the first row left
 * uncovered. `known` has the `open` rows above the screen.
 */
export function stickyStack(
  known: readonly Row[],
  placed: readonly PlacedRow[],
  room: number,
  lineHeight: number,
): Row[] {
  const byId = new Map([...known, ...placed.map(({ row }) => row)].map((row) => [row.id, row]));
  for (let lines = room; lines > 0; lines--) {
    const below = placed.find(({ bottom }) => bottom > lines * lineHeight)?.row;
    if (!below) continue;
    const chain: Row[] = [];
    let container = byId.get(below.part === 'close' ? below.firstRow : below.parent);
    for (; container; container = byId.get(container.parent)) chain.unshift(container);
    if (chain.length >= lines) return lines === room ? chain.slice(-lines) : chain.slice(0, lines);
  }
  return [];
}
