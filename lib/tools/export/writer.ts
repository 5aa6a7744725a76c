import type { Value } from '../value/value';

export interface ExportOptions {
  nested: 'flatten' | 'json';
  byteOrderMark: boolean;
}

/** What the output does not keep as it was. Each has the message `export.note.<name>`. */
export type Note = 'formulas' | 'surrogates' | 'fractions' | 'rounded' | 'pythonLimits';

export interface Context extends ExportOptions {
  /** Counts one more case. */
  note(name: Note): void;
  /** From 0 to 1. */
  progress(fraction: number): void;
}

/** Gives the file in pieces of any size. */
export type Writer = (value: Value, context: Context) => Iterable<string | Uint8Array>;

/** Thrown by a writer that cannot go on. It has the message `export.refusal.<code>`. */
export class Refusal extends Error {
  constructor(
    readonly code: 'depth' | 'columns' | 'cells',
    readonly limit: number,
  ) {
    super(`Past the limit of ${limit}: ${code}`);
  }
}

/** Indentation and dotted names grow with the square of the depth. */
export const MAX_INDENTED_DEPTH = 1000;

/** The items of an array; any other value is one record. */
export function* recordsOf(value: Value, context: Context): Generator<Value> {
  const records = Array.isArray(value) ? value : [value];
  for (const [index, record] of records.entries()) {
    context.progress(index / records.length);
    yield record;
  }
}
