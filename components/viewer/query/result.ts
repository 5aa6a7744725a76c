import type { DocumentClient } from '@/lib/engine/client';
import type { QueryLink } from '@/lib/viewer/fragment';

/** A query's result, which stands in for the document in every view but Raw. */
export interface QueryResult extends QueryLink {
  client: DocumentClient;
  /** The count and any caveats, in the user's words. */
  summary: string;
  /** The result goes when the source no longer has this body. */
  sourceBody: Blob;
  isOfNode: boolean;
  /** Where each item of the result is in the source, counted from `start`. */
  offsets?: Float64Array;
  start: number;
}
