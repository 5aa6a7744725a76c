import type { Path } from '@/lib/document/path';
import type { DocumentClient } from '@/lib/engine/client';
import { activePath, endOf } from '../output/exporting';
import type { ViewerSession } from '../session.svelte';

/** What a tool works on: the whole document, or a node that the user chose. */
export interface Scope {
  /** Valid JSON; for a whole document, perhaps JSON Lines or with a byte order mark. */
  body: Blob;
  /** Where `body` starts in the document: add it to an offset before revealing that. */
  start: number;
  /** The node's first row and its path. The whole document has neither. */
  row?: number;
  path: Path;
  /** Values at the top of `body`. More than one read as an array. */
  records: number;
}

export function wholeScope({ body, state }: DocumentClient): Scope {
  return { body, start: 0, path: [], records: state.records };
}

/** Undefined while the active node has not ended. */
export async function activeScope(viewer: ViewerSession): Promise<Scope | undefined> {
  const row = (await viewer.tree.activeTrail()).at(-1);
  if (!row || row.lastRow === Infinity) return undefined;
  const { start } = row.value;
  const body = viewer.client.body.slice(start, await endOf(viewer, row));
  return { body, start, row: row.id, path: await activePath(viewer), records: 1 };
}
