import type { Cursor, Node } from '../../document/cursor/cursor';

export interface ExportOptions {
  nested: 'flatten' | 'json';
  byteOrderMark: boolean;
}

/** What the output does not keep as it was. */
export type Note =
  'duplicates' | 'formulas' | 'surrogates' | 'fractions' | 'rounded' | 'pythonLimits';

export interface Context extends ExportOptions {
  /** Counts one more case, or several. */
  note(name: Note, count?: number): void;
  /** Says how far the writer has read. One that reads the document twice starts again. */
  reach(node: Node): void;
}

/** Writes the cursor's root, in pieces of any size. A piece of bytes is valid until the next. */
export type Writer = (cursor: Cursor, context: Context) => Iterable<string | Uint8Array>;

/** Thrown by a writer that cannot go on. It has the message `export.refusal.<code>`. */
export class Refusal extends Error {
  constructor(
    readonly code: 'depth' | 'columns' | 'cells' | 'value',
    readonly limit: number,
  ) {
    super(`Past the limit of ${limit}: ${code}`);
  }
}

/** Counts the notes of one output. */
export class Notes {
  readonly #counts = new Map<Note, number>();

  readonly note = (name: Note, count = 1): void => {
    this.#counts.set(name, (this.#counts.get(name) ?? 0) + count);
  };

  get counts(): [name: Note, count: number][] {
    return [...this.#counts];
  }
}

/** Indentation and dotted names grow with the square of the depth. */
export const MAX_INDENTED_DEPTH = 1000;
/** A scalar or a cell is held whole, and strings in JavaScript have a limit. */
const MAX_VALUE_BYTES = 256_000_000;

/** A value as it is spelled, until the cursor is next used. */
export function bytesOf(cursor: Cursor, node: Node): Uint8Array {
  const end = cursor.endOf(node);
  if (end - node > MAX_VALUE_BYTES) throw new Refusal('value', MAX_VALUE_BYTES);
  return cursor.read(node, end);
}
