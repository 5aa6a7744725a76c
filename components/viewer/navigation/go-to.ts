import type { Path } from '@/lib/document/path';
import { readPath, type ParsedPath } from '@/lib/document/read-path';
import type { Resolution } from '@/lib/document/resolve-path';
import { t } from '@/lib/i18n/messages';
import type { ViewerSession } from '../session.svelte';
import { readFragment } from '@/lib/viewer/fragment';
import { explainStop } from './path-text';

/** With both, `go` leads as far as the text does. */
export interface Destination {
  fault?: string;
  go?: () => void;
}

/** Looks up a line number, a path or a link's fragment, without moving. */
export async function findDestination(viewer: ViewerSession, text: string): Promise<Destination> {
  const [, line] = /^\s*:?(\d[\d,]*)\s*$/.exec(text) ?? [];
  const destination = await (line
    ? findLine(viewer, Number(line.replaceAll(',', '')))
    : findPath(viewer, text));
  const { complete, problem } = viewer.status;
  if (!destination.fault || complete || problem) return destination;
  return { ...destination, fault: t('navigation.stillArriving', { fault: destination.fault }) };
}

export function showRow(viewer: ViewerSession, row: number): void {
  if (viewer.view !== 'tree') viewer.show('tree');
  viewer.tree.revealRow(row);
}

async function findLine(viewer: ViewerSession, line: number): Promise<Destination> {
  if (viewer.view === 'raw') {
    const { offset, lines } = await viewer.document.request('lineStart', { line });
    if (offset === undefined) return { fault: t('navigation.noLine', { lines }) };
    return { go: () => viewer.text.revealByte(offset) };
  }
  const lines = viewer.status.rows;
  if (line < 1 || line > lines) return { fault: t('navigation.noLine', { lines }) };
  return { go: () => showRow(viewer, line - 1) };
}

async function findPath(viewer: ViewerSession, text: string): Promise<Destination> {
  const link = text.startsWith('#') ? readFragment(text) : undefined;
  const reading: ParsedPath = link?.kind === 'node' ? { paths: [link.path] } : readPath(text);
  if ('faultAt' in reading) {
    const { faultAt } = reading;
    const rest = text.slice(faultAt, faultAt + 20);
    return { fault: t('navigation.notAPath', { column: faultAt + 1, rest }) };
  }
  if (viewer.status.rows === 0) return { fault: t('navigation.noTree') };
  const { row, stop } = await resolveFurthest(viewer, reading.paths);
  return { fault: stop && explainStop(stop), go: () => showRow(viewer, row) };
}

async function resolveFurthest({ document }: ViewerSession, paths: Path[]): Promise<Resolution> {
  const stopped: Resolution[] = [];
  for (const path of paths) {
    const resolution = await document.request('resolve', { path });
    if (!resolution.stop) return resolution;
    stopped.push(resolution);
  }
  return stopped.sort((a, b) => b.stop!.reached.length - a.stop!.reached.length)[0]!;
}
