import { matchesShortcut } from '@/components/ui/shortcuts';
import type { Position, Selection } from './grid-selection';

/** Where a key leads, as in the ARIA grid pattern. The caller keeps it within the table. */
export function positionAfter(
  event: KeyboardEvent,
  { row, column }: Position,
  pageRows: number,
): Position | undefined {
  if (event.altKey) return undefined;
  if (event.ctrlKey || event.metaKey) {
    if (event.key === 'Home') return { row: 0, column: 0 };
    return event.key === 'End' ? { row: Infinity, column: Infinity } : undefined;
  }
  const moves: Record<string, Position> = {
    ArrowUp: { row: row - 1, column },
    ArrowDown: { row: row + 1, column },
    ArrowLeft: { row, column: column - 1 },
    ArrowRight: { row, column: column + 1 },
    PageUp: { row: Math.max(row - pageRows, 0), column },
    PageDown: { row: row + pageRows, column },
    Home: { row, column: 0 },
    End: { row, column: Infinity },
  };
  return moves[event.key];
}

/** What a key selects all of, as in spreadsheets. */
export function wholeAfter(event: KeyboardEvent): Selection['whole'] {
  if (matchesShortcut(event, 'Mod+A')) return 'table';
  if (matchesShortcut(event, 'Mod+ ')) return 'columns';
  return event.shiftKey && matchesShortcut(event, ' ') ? 'rows' : undefined;
}
