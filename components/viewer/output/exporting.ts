import { NOTHING_FOLDED } from '@/lib/document/folds';
import { pathOf, type Path } from '@/lib/document/path';
import type { OutputOptions } from '@/lib/document/output-options';
import type { Row, TextRow, Token } from '@/lib/document/row';
import { meaningOf } from '@/lib/document/token';
import type { JsonDocument } from '@/lib/engine/json-document';
import { CLIPBOARD_LIMIT, copyText } from '@/lib/browser/clipboard';
import { formatSize, t } from '@/lib/i18n/messages';
import { saveFile } from '@/lib/browser/save';
import { preferences } from '@/components/ui/preferences.svelte';
import type { Point } from './text-selection.svelte';
import { jsonName, originalName } from '../reading/file-names';
import type { ViewerSession } from '../session.svelte';

export function copyBody(viewer: ViewerSession): Promise<void> {
  return copy(viewer, viewer.layers.text);
}

export async function copyFormatted(
  viewer: ViewerSession,
  options = preferences.current.output,
): Promise<void> {
  if (refusesCopy(viewer, viewer.status.bytes)) return;
  await copy(
    viewer,
    await unformatted(viewer).request('format', { options, limit: CLIPBOARD_LIMIT }),
  );
}

/** What Ctrl+C does: the selected text if there is any, or else the active node. */
export async function copyNode(viewer: ViewerSession): Promise<void> {
  const { range } = viewer.selection;
  if (!range) return copyJson(viewer);
  if (range !== 'all') {
    return viewer.view === 'tree'
      ? copyRows(viewer, range.first.item as Row, range.last.item as Row)
      : copy(viewer, viewer.document.body.slice(byteOf(range.first), byteOf(range.last)));
  }
  if (viewer.view !== 'tree' || !viewer.isWhole) return copy(viewer, viewer.document.body);
  // Records stay one to a line, or the copy would be neither JSON nor JSON Lines.
  const layout = viewer.status.records > 1 ? 'lines' : 'pretty';
  return copyFormatted(viewer, { ...preferences.current.output, layout, keyOrder: 'source' });
}

export async function copyJson(
  viewer: ViewerSession,
  change: Partial<OutputOptions> = {},
): Promise<void> {
  const row = (await viewer.tree.activeTrail()).at(-1);
  if (!row) return;
  if (row.lastRow === Infinity) return viewer.say(t('viewer.nodeUnfinished'), 'error');
  // Its size in the source is known at once, while formatting a gigabyte only to refuse it is slow.
  if (refusesCopy(viewer, (await endOf(viewer, row)) - row.value.start)) return;
  const options = { ...preferences.current.output, ...change };
  await copy(
    viewer,
    await viewer.document.request('format', { row: row.id, options, limit: CLIPBOARD_LIMIT }),
  );
}

/** A string's whole text without quotes or escapes; any other value as JSON. */
export async function copyValue(viewer: ViewerSession): Promise<void> {
  const row = (await viewer.tree.activeTrail()).at(-1);
  if (row?.kind === 'string' && row.lastRow < Infinity) return copyMeaning(viewer, row.value);
  return copyJson(viewer, { layout: 'pretty', finalNewline: false });
}

/** A member's key, or an item's index. */
export async function copyKey(viewer: ViewerSession): Promise<void> {
  const row = (await viewer.tree.activeTrail()).at(-1);
  if (row?.key) return copyMeaning(viewer, row.key);
  if (!row || (row.depth === 0 && viewer.status.records === 1))
    return viewer.say(t('output.noKey'));
  return copy(viewer, new Blob([`${row.position}`]));
}

export async function activePath(viewer: ViewerSession): Promise<Path> {
  const trail = await viewer.tree.activeTrail();
  const whole = await Promise.all(trail.map((row) => withWholeKey(row, viewer)));
  return pathOf(whole, viewer.status.records);
}

export async function copyPath(
  viewer: ViewerSession,
  write: (path: Path) => string,
): Promise<void> {
  await copyText(write(await activePath(viewer)));
  viewer.say(t('viewer.copiedPath'));
}

export async function saveBody(viewer: ViewerSession): Promise<void> {
  const { complete, problem, received } = viewer.status;
  await saveFile(viewer.layers.received.body, originalName(viewer));
  if (!complete && !problem && !viewer.failed) {
    viewer.say(t('viewer.savedSoFar', { size: formatSize(received) }));
  }
}

export async function saveFormatted(viewer: ViewerSession): Promise<void> {
  viewer.say(t('viewer.formatting'));
  const formatted = await unformatted(viewer).request('format', {
    options: preferences.current.output,
  });
  await saveFile(formatted, jsonName(viewer));
  viewer.say(t('viewer.saving', { size: formatSize(formatted.size) }));
}

/** The formatted text is not formatted again, which would escape a string twice. */
function unformatted(viewer: ViewerSession): JsonDocument {
  return viewer.view === 'raw' ? viewer.layers.source : viewer.document;
}

async function copyMeaning(viewer: ViewerSession, { start, end }: Token): Promise<void> {
  if (refusesCopy(viewer, end - start)) return;
  const text = meaningOf(await viewer.document.body.slice(start, end).text());
  await copyText(text);
  viewer.say(t('viewer.copied', { size: formatSize(new Blob([text]).size) }));
}

/** The rows as the tree lays them out, with whatever is folded in them. */
async function copyRows(viewer: ViewerSession, first: Row, last: Row): Promise<void> {
  const staysOpen = last.part === 'open' && !last.folded;
  if (!staysOpen && last.lastRow === Infinity)
    return viewer.say(t('viewer.nodeUnfinished'), 'error');
  const { start } = first.key ?? first.value;
  const end = staysOpen ? last.value.end : await endOf(viewer, last);
  if (refusesCopy(viewer, end - start)) return;
  const closes = first.part === 'close';
  const range = { start, end, depth: first.depth + (closes ? 1 : 0) };
  const text = await viewer.document.request('format', { range, limit: CLIPBOARD_LIMIT });
  // The formatter starts a new, indented line before a closing bracket.
  const lines = closes ? [text.slice(1)] : ['  '.repeat(first.depth), text];
  await copy(viewer, new Blob([...lines, last.comma && !staysOpen ? ',' : '']));
}

export async function endOf({ document }: ViewerSession, row: Row): Promise<number> {
  const { items } = await document.request('rows', {
    folds: NOTHING_FOLDED,
    from: row.lastRow,
    count: 1,
  });
  return (items[0] ?? row).value.end;
}

function byteOf({ item, offset }: Point): number {
  const { start, end, text } = item as TextRow;
  return Math.min(end, start + new TextEncoder().encode(text.slice(0, offset)).length);
}

async function copy(viewer: ViewerSession, text: Blob): Promise<void> {
  if (refusesCopy(viewer, text.size)) return;
  await copyText(await text.text());
  viewer.say(t('viewer.copied', { size: formatSize(text.size) }));
}

function refusesCopy(viewer: ViewerSession, bytes: number): boolean {
  if (bytes <= CLIPBOARD_LIMIT) return false;
  const sizes = { size: formatSize(bytes), limit: formatSize(CLIPBOARD_LIMIT) };
  viewer.say(t('viewer.tooBigToCopy', sizes), 'error');
  return true;
}

async function withWholeKey(row: Row, viewer: ViewerSession): Promise<Row> {
  if (!row.key?.cut) return row;
  const text = await viewer.document.body.slice(row.key.start, row.key.end).text();
  return { ...row, key: { ...row.key, text, cut: false } };
}
