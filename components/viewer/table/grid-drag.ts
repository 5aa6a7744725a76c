import { on } from 'svelte/events';
import { clamp } from '@/lib/viewer/list-window';
import type { Position } from './grid-selection';

/** The column of the row numbers. */
export const INDEX_COLUMN = -1;
/** Pixels scrolled in a frame, for each pixel that the pointer is past the edge. */
const SCROLL_RATE = 0.6;
/** How far inside the rows' edges a cell is looked for: the header and the scrollbar cover them. */
const INSET = { top: 12, right: 16, bottom: 2, left: 1 };

/** The cell that an element lies in. ARIA counts from 1, and counts the header and the index. */
export function positionOf(element: EventTarget | null): Position | undefined {
  const cell = (element as Element | null)?.closest('[aria-colindex]');
  if (!cell) return undefined;
  return {
    row: Number(cell.parentElement?.ariaRowIndex) - 2,
    column: Number(cell.ariaColIndex) - 2,
  };
}

/**
 * Tells the cell under the pointer until the button is released. Past an edge, it scrolls the rows
 * or, if it is given, the frame that moves them sideways.
 */
export function followDrag(
  rows: HTMLElement,
  frame: HTMLElement | undefined,
  onreach: (position: Position) => void,
): void {
  const root = rows.getRootNode() as Document | ShadowRoot;
  let pointer: MouseEvent | undefined;

  function reach({ clientX, clientY }: MouseEvent): void {
    const { top, right, bottom, left } = rows.getBoundingClientRect();
    const x = clamp(clientX, left + INSET.left, right - INSET.right);
    const y = clamp(clientY, top + INSET.top, bottom - INSET.bottom);
    const position = positionOf(root.elementFromPoint(x, y));
    if (position) onreach(position);
    // The row numbers cover the columns that have scrolled away.
    const edge = rows.querySelector('[role=rowheader]')?.getBoundingClientRect().right ?? left;
    frame?.scrollBy((clientX - Math.max(x, edge)) * SCROLL_RATE, 0);
    rows.scrollBy(0, (clientY - y) * SCROLL_RATE);
  }

  let request = requestAnimationFrame(function follow() {
    if (pointer) reach(pointer);
    request = requestAnimationFrame(follow);
  });

  function end(): void {
    if (pointer) reach(pointer);
    cancelAnimationFrame(request);
    for (const stop of stops) stop();
  }

  const stops = [
    on(window, 'mousemove', (event) => void (pointer = event)),
    on(window, 'mouseup', end),
    on(window, 'blur', end),
  ];
}
