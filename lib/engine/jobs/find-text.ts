import { decodeUtf8 } from '../../document/bytes';
import { matchesIn, type ByteRange } from '../../document/search/place';
import type { SearchQuery } from '../../document/search/query';

/** Matches past this many are counted, but their places are not kept. */
const MAX_KEPT_MATCHES = 100_000;

/** Searches plain text, such as one decoded string. */
export async function run({
  text,
  query,
}: {
  text: Blob;
  query: SearchQuery;
}): Promise<{ places: ByteRange[]; count: number }> {
  const places: ByteRange[] = [];
  let count = 0;
  for (const place of matchesIn(decodeUtf8(new Uint8Array(await text.arrayBuffer())), query)) {
    if (++count <= MAX_KEPT_MATCHES) places.push(place);
  }
  return { places, count };
}
