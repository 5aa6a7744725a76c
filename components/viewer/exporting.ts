import { NOTHING_FOLDED } from '../../lib/document/folds';
import { pathOf, type Path } from '../../lib/document/path';
import type { Row } from '../../lib/document/row';
import { CLIPBOARD_LIMIT, copyText } from '../../lib/platform/clipboard';
import { formatSize, t } from '../../lib/platform/messages';
import { saveFile } from '../../lib/platform/save';
import type { ViewerState } from './viewer-state.svelte';

const INDENT = '  ';

export function copyBody(viewer: ViewerState): Promise<void> {
  return copy(viewer, viewer.client.body);
}

export async function copyFormatted(viewer: ViewerState): Promise<void> {
  if (refusesCopy(viewer, viewer.status.bytes)) return;
  await copy(viewer, await viewer.client.request('format', { indent: INDENT }));
}

export async function copyNode(viewer: ViewerState): Promise<void> {
  const { client } = viewer;
  const row = (await viewer.tree.activeTrail()).at(-1);
  if (!row) return;
  if (row.lastRow === Infinity) return viewer.say(t('viewer.nodeUnfinished'), 'error');
  // Its size in the source is known at once, while formatting a gigabyte only to refuse it is slow.
  const { items } = await client.request('rows', {
    folds: NOTHING_FOLDED,
    from: row.lastRow,
    count: 1,
  });
  if (refusesCopy(viewer, (items[0] ?? row).value.end - row.value.start)) return;
  await copy(viewer, await client.request('format', { row: row.id, indent: INDENT }));
}

export async function copyPath(viewer: ViewerState, write: (path: Path) => string): Promise<void> {
  const trail = await viewer.tree.activeTrail();
  const whole = await Promise.all(trail.map((row) => withWholeKey(row, viewer)));
  await copyText(write(pathOf(whole, viewer.status.records)));
  viewer.say(t('viewer.copiedPath'));
}

export async function saveBody(viewer: ViewerState): Promise<void> {
  const { complete, problem, received } = viewer.status;
  await saveFile(viewer.client.body, viewer.props.fileName);
  if (!complete && !problem && !viewer.failed) {
    viewer.say(t('viewer.savedSoFar', { size: formatSize(received) }));
  }
}

export async function saveFormatted(viewer: ViewerState): Promise<void> {
  viewer.say(t('viewer.formatting'));
  const formatted = await viewer.client.request('format', { indent: INDENT });
  await saveFile(formatted, viewer.props.fileName);
  viewer.say(t('viewer.saving', { size: formatSize(formatted.size) }));
}

async function copy(viewer: ViewerState, text: Blob): Promise<void> {
  if (refusesCopy(viewer, text.size)) return;
  await copyText(await text.text());
  viewer.say(t('viewer.copied', { size: formatSize(text.size) }));
}

function refusesCopy(viewer: ViewerState, bytes: number): boolean {
  if (bytes <= CLIPBOARD_LIMIT) return false;
  const sizes = { size: formatSize(bytes), limit: formatSize(CLIPBOARD_LIMIT) };
  viewer.say(t('viewer.tooBigToCopy', sizes), 'error');
  return true;
}

async function withWholeKey(row: Row, viewer: ViewerState): Promise<Row> {
  if (!row.key?.cut) return row;
  const text = await viewer.client.body.slice(row.key.start, row.key.end).text();
  return { ...row, key: { ...row.key, text, cut: false } };
}
