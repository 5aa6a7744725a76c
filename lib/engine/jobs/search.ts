import type { SearchQuery } from '../../document/search/query';
import { Searcher } from '../../document/search/searcher';
import { BlobStream } from '../blob-stream';

/** Matches past this many are counted, but their places are not kept. */
const MAX_KEPT_MATCHES = 2_000_000;
const REPORT_INTERVAL_MS = 60;

export interface SearchReport {
  /** Where the matching tokens since the last report start. */
  offsets: Float64Array;
  /** Matches and bytes so far. */
  count: number;
  bytes: number;
}

export async function run(
  { body, query }: { body: Blob; query: SearchQuery },
  report: (report: SearchReport) => void,
): Promise<void> {
  const scanner = await WebAssembly.compileStreaming(fetch('/search.wasm'));
  const offsets: number[] = [];
  let count = 0;
  let bytes = 0;
  let nextReport = 0;
  const searcher = new Searcher(scanner, query, (offset) => {
    if (++count <= MAX_KEPT_MATCHES) offsets.push(offset);
  });
  const send = (): void => report({ offsets: Float64Array.from(offsets.splice(0)), count, bytes });

  for await (const chunk of new BlobStream().read(body)) {
    searcher.write(chunk);
    bytes += chunk.length;
    const isFirstMatch = count > 0 && count === offsets.length;
    if (!isFirstMatch && performance.now() < nextReport) continue;
    send();
    nextReport = performance.now() + REPORT_INTERVAL_MS;
  }
  searcher.finish();
  send();
}
