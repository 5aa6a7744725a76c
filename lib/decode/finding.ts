/** A place in the input, and what is to be said of it. It becomes a sentence only in the UI. */
export interface Finding {
  /** Stable, and the key of its message: `finding.<code>`. */
  code: string;
  /** A `note` marks what is allowed in the detected format but not in strict JSON. */
  severity: 'error' | 'warning' | 'note';
  /** Byte offsets into the text as UTF-8, or into binary input. */
  start: number;
  end: number;
  /** For the message's placeholders. */
  values?: Record<string, string | number>;
  /** A second place, such as the bracket that a wrong closer fails to match. */
  related?: number;
}

/** A finding in a stream of text knows its line and column, as the text is gone by then. */
export type StreamFinding = Finding & { line?: number; column?: number };

/** No more findings than this are collected for one input. */
export const MAX_FINDINGS = 200;
/** Of a diagnosis, so that a text full of duplicate keys leaves room for its errors. */
export const MAX_WARNINGS = 100;

/** Thrown by a decoder that cannot go on. The pipeline turns it into data. */
export class DecodeError extends Error {
  readonly finding: StreamFinding;

  constructor(code: string, offset: number, values?: Finding['values']) {
    super(`${code} at byte ${offset}`);
    this.finding = { code, severity: 'error', start: offset, end: offset, values };
  }
}

/** For a `catch`: any error but a decoder's is thrown on. */
export function findingOf(error: unknown): StreamFinding {
  if (error instanceof DecodeError) return error.finding;
  throw error;
}
