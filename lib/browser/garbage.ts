/** A smaller document leaves too little behind to be worth a collection. */
export const COLLECTED_FROM_BYTES = 2 ** 23;
/** Leaves the cores to the work at hand. */
const DELAY_MS = 1000;
/** Past the growth in outside memory at which V8 starts a collection. */
const BALLAST_BYTES = 2 ** 29;

let timer: ReturnType<typeof setTimeout> | undefined;

/**
 * Prompts a garbage collection. A dead Blob or text node is tiny in V8's eyes, so an idle thread
 * would keep the bytes behind it. V8 does count a buffer, and one never written to takes no memory.
 */
export function collectGarbageSoon(): void {
  clearTimeout(timer);
  timer = setTimeout(() => {
    timer = undefined;
    try {
      new ArrayBuffer(BALLAST_BYTES);
    } catch (error) {
      // V8 collects before it refuses a buffer.
      if (!(error instanceof RangeError)) throw error;
    }
  }, DELAY_MS);
}

/** For work that is just starting, which a collection would slow down. */
export function postponeCollection(): void {
  if (timer !== undefined) collectGarbageSoon();
}
