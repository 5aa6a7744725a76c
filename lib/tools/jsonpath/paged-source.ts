import type { ByteSource } from '../../document/source';

const PAGE_SIZE = 1024 * 1024;
/** Pages overlap by this much, so that a block never needs two of them. */
const OVERLAP = 128 * 1024;
const KEPT_PAGES = 8;

/** Serves small reads from a few large ones, as each read of a Blob is a trip to another process. */
export function pagedSource(source: ByteSource): ByteSource {
  /** Oldest first. */
  const pages = new Map<number, Uint8Array>();
  return {
    size: source.size,
    read(start, end) {
      if (end - start > OVERLAP) return source.read(start, end);
      const number = Math.floor(start / PAGE_SIZE);
      const offset = number * PAGE_SIZE;
      let page = pages.get(number);
      if (!page) {
        if (pages.size === KEPT_PAGES) pages.delete(pages.keys().next().value!);
        pages.set(number, (page = source.read(offset, offset + PAGE_SIZE + OVERLAP)));
      }
      return page.subarray(start - offset, end - offset);
    },
  };
}
