import { isAnnounced, type Hints } from '../decode/format';
import { FORMATS } from '../decode/formats';
import type { Problem } from '../document/problem';
import type { DocumentState } from '../engine/client';

/** In bytes. Past this, JSON Lines are not read again only to mark a last record that is cut off. */
const CUT_RECORDS_LIMIT = 16_000_000;

export function isCutShort({ code }: Problem): boolean {
  return code === 'unexpected-end' || code === 'unterminated-string';
}

export function announcesFormat(hints: Hints): boolean {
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
