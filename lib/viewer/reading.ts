import { isAnnounced, MAX_DECODED_INPUT, type Choices, type Hints } from '../decode/format';
import { FORMATS } from '../decode/formats';
import type { Problem } from '../document/problem';
import type { DecodeResult } from '../engine/jobs/decode-result';
import type { DocumentState } from '../engine/json-document';

/** What a body turned out to be. */
export interface Reading extends DecodeResult {
  /** What the raw view shows. Unless it is `binary`, the findings point into it. */
  text: Blob;
  /** Why other formats were not tried. */
  skipped?: { reason: 'cancelled' | 'large' | 'fault'; cause?: string };
  /** Lets the files go that a large input was converted to. */
  release?: () => void;
}

/** A reading whose `text` is absent where it is the body itself. */
export type Decoded = DecodeResult & Pick<Reading, 'skipped' | 'release'>;

/** In bytes. Past this, JSON Lines are not read again only to mark a last record that is cut off. */
const CUT_RECORDS_LIMIT = 16_000_000;

export function isCutShort({ code }: Problem): boolean {
  return code === 'unexpected-end' || code === 'unterminated-string';
}

function announcesFormat(hints: Hints): boolean {
  return FORMATS.some((format) => isAnnounced(format, hints));
}

/** Whether the pipeline could make more of a body than the indexer has. */
export function isWorthDecoding(status: DocumentState, hints: Hints): boolean {
  const { problem, records, received, maxDepth } = status;
  if (status.failure !== undefined) return false;
  // A column of numbers may be CSV, but an object or an array is JSON by any name.
  if (!problem) return status.complete && maxDepth === 0 && announcesFormat(hints);
  if (problem.code === 'too-deep') return false;
  if (problem.code === 'empty') return received > 0 && announcesFormat(hints);
  if (!isCutShort(problem)) return true;
  // What is strict JSON up to its very end is no dialect.
  return received <= CUT_RECORDS_LIMIT && (records > 1 || announcesFormat(hints));
}

/** What the indexer alone makes of a complete body. */
export function asIndexed({ problem, records }: DocumentState): Decoded {
  if (problem) return { format: 'unknown', findings: [], read: false };
  return { format: records > 1 ? 'json-lines' : 'json', findings: [], read: true };
}

/** How a complete body reads without the pipeline. Undefined if the pipeline should run. */
export function readAtOnce(
  status: DocumentState,
  hints: Hints,
  choices: Choices,
): Decoded | undefined {
  const chosen = Object.values(choices).some(Boolean);
  const indexed = asIndexed(status);
  if (!chosen && !isWorthDecoding(status, hints)) return indexed;
  if (status.received <= MAX_DECODED_INPUT) return undefined;
  // What starts as JSON keeps the indexer's verdict, which has no limit.
  const startsAsJson = status.rows > 0 && !chosen && !announcesFormat(hints);
  const isContainer = indexed.read && status.maxDepth > 0;
  return startsAsJson || isContainer ? { ...indexed, skipped: { reason: 'large' } } : undefined;
}
