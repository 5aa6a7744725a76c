import { decodeUtf8 } from '../../document/bytes';
import { placeMatch, type MatchPlace } from '../../document/search/place';
import type { SearchQuery } from '../../document/search/query';
import { tokenEnd } from '../../document/tokenizer';

const FIRST_READ = 64 * 1024;

/** Finds the match inside the token that `rest` starts with. */
export async function run({
  rest,
  query,
}: {
  rest: Blob;
  query: SearchQuery;
}): Promise<MatchPlace | undefined> {
  for (let size = FIRST_READ; ; size *= 4) {
    const bytes = new Uint8Array(await rest.slice(0, size).arrayBuffer());
    const end = tokenEnd(bytes, 0);
    if (end < size) return placeMatch(decodeUtf8(bytes.subarray(0, end)), query);
    if (size >= rest.size) return placeMatch(decodeUtf8(bytes), query);
  }
}
