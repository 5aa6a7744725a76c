import type { Path } from '@/lib/document/path';
import type { JsonDocument } from '@/lib/engine/json-document';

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

export function wholeScope({ body, state }: JsonDocument): Scope {
  return { body, start: 0, path: [], records: state.records };
}
