/** In bytes. The text and its repair are each held as one string, and compared. */
export const REPAIR_LIMIT = 10_000_000;
/** Changes past this many are counted, but not listed. */
export const MAX_LISTED_CHANGES = 200;
