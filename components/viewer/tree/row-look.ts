import type { Row, Token, ValueKind } from '@/lib/document/row';
import { formatCount } from '@/lib/i18n/messages';
import { plainSpelling } from '@/lib/viewer/readable';
import { frame } from '../frame/frame.svelte';
import type { ViewerSession } from '../session.svelte';
import { indexOf, isPadded } from './item-index';
import type { RowAids } from './row-aids';

type Summary = ReturnType<NonNullable<typeof frame.parts>['summaryFor']>;

/** All that a row draws. Each reactive value has a cost, so a row has only this one. */
export interface RowLook {
  row: Row;
  /** Absent where nothing unfolds. */
  isExpanded: boolean | undefined;
  index: number | undefined;
  indexClass: string | undefined;
  /** The row's level, where its indentation no longer shows it. */
  level: string | undefined;
  /** The key, the value and the comma, as far as they are bare text. The rest are empty. */
  key: string;
  value: string;
  comma: string;
  isFolded: boolean;
  aids: RowAids | undefined;
  summary: Summary;
  isDuplicate: boolean;
  isBad: boolean;
  /** Something follows the value and its comma. */
  hasNotes: boolean;
}

const START_OF_LINK = /^"(https?:|\/)/i;

export function lookOf(viewer: ViewerSession, row: Row, steps: number): RowLook {
  const { kind, part } = row;
  const isLeaping = viewer.tree.list.viewport?.isLeaping;
  const parts = isLeaping ? undefined : frame.parts;
  const aids = parts?.aidsOf(viewer, row);
  const isFolded = part === 'open' && row.folded;
  const index = indexOf(row);
  const key = row.key ? textOf(row.key, 'string') : '';
  const text = textOf(row.value, kind);
  const mayLink = aids?.link !== undefined || (!isLeaping && START_OF_LINK.test(text));
  const value = (row.key && !key) || mayLink || aids?.lines?.isOpen ? '' : text;
  const isDuplicate = row.duplicate && row.key !== undefined;
  const isBad = kind === 'string' && viewer.layers.isBadRecord(row.value.start);
  return {
    row,
    isExpanded: part === 'open' ? !isFolded : aids?.lines?.isOpen,
    index,
    indexClass: index === undefined ? undefined : isPadded(row) ? 'index padded' : 'index',
    level: steps < row.depth ? formatCount(row.depth + 1) : undefined,
    key,
    value,
    comma: value && row.comma && part !== 'open' ? ',' : '',
    isFolded,
    aids,
    summary: isFolded ? parts?.summaryFor(viewer, row, steps) : undefined,
    isDuplicate,
    isBad,
    hasNotes: Boolean(isFolded || aids || isDuplicate || isBad || viewer.schemaMarks),
  };
}

function textOf({ text, cut }: Token, kind: ValueKind): string {
  if (cut) return '';
  return kind === 'string' ? (plainSpelling(text) ?? '') : text;
}
