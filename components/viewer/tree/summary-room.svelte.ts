import type { Row } from '@/lib/document/row';
import { t } from '@/lib/i18n/messages';
import { columnsOf, summaryLine, type Stretch } from '@/lib/viewer/summary-line';
import { preferences } from '@/components/ui/preferences.svelte';
import type { ViewerSession } from '../session.svelte';

/** The pixels of a row that hold no text: its gutter, its end, and the space before a note. */
const MARGINS = { plain: 28 + 18, numbered: 36 + 18, note: 10 };
/** In a tree of fewer pixels, an object's summary takes the room of its count. */
const NARROW = 560;
/** The most pixels that a character of a note takes. */
const NOTE_CHARACTER = 7;

/** The measures of a tree, which `TreeAids.svelte` takes. */
export class SummaryRoom {
  width = $state(0);
  /** The width of a hundred characters. */
  gauge = $state(0);
}

export function countOf({ kind, children }: Row): string {
  return t(kind === 'object' ? 'viewer.keys' : 'viewer.items', { count: children });
}

export function summaryHidesCount(viewer: ViewerSession, row: Row): boolean {
  return row.kind === 'object' && viewer.part(SummaryRoom).width < NARROW;
}

/** The line that fills a folded row's free width, if any does. `steps` is its indentation. */
export function summaryFor(viewer: ViewerSession, row: Row, steps: number): Stretch[] | undefined {
  const { width, gauge } = viewer.part(SummaryRoom);
  const { previews, lineNumbers } = preferences.current;
  if (!row.summary || !previews || gauge === 0) return undefined;
  let pixels = width - (lineNumbers ? MARGINS.numbered : MARGINS.plain);
  if (!summaryHidesCount(viewer, row)) pixels -= pixelsOfNote(countOf(row));
  if (row.duplicate) pixels -= pixelsOfNote(` ${t('viewer.duplicate')} `);
  const columns = (pixels * 100) / gauge;
  const taken =
    (lineNumbers ? `${viewer.status.rows}`.length : 0) +
    steps * 2 +
    columnsOf(row.key ? `${row.key.text}: ` : `${row.position} `.padStart(3)) +
    '{},'.length;
  const line = summaryLine(row.summary, Math.floor(columns - taken));
  return line.length > 0 ? line : undefined;
}

function pixelsOfNote(text: string): number {
  return MARGINS.note + columnsOf(text) * NOTE_CHARACTER;
}
