/** In bytes. jsonrepair needs the whole text as one string, and the result is compared with it. */
export const REPAIR_LIMIT = 10_000_000;
/** Changes past this many are counted, but not listed. */
export const MAX_LISTED_CHANGES = 200;
