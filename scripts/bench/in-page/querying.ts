import { Cursor } from '@/lib/document/cursor/cursor';
import { Indexer } from '@/lib/document/indexer';
import { sourceOf } from '@/lib/document/source';
import { MatchWriter } from '@/lib/tools/jsonpath/matches';
import { parseQuery } from '@/lib/tools/jsonpath/parse';
import { select } from '@/lib/tools/jsonpath/select';

let cursor: Cursor;

export async function load(indexerUrl: string, cursorUrl: string, url: string): Promise<void> {
  const wasm = await WebAssembly.compileStreaming(fetch(cursorUrl));
  const bytes = new Uint8Array(await (await fetch(url)).arrayBuffer());
  const indexer = new Indexer(await WebAssembly.compileStreaming(fetch(indexerUrl)), {
    lines: true,
  });
  indexer.write(bytes);
  indexer.finish();
  cursor = new Cursor(wasm, sourceOf(bytes), indexer.index);
}

/** Milliseconds to find the matches and to write them as an array. A job too has one cursor. */
export function run(query: string): number {
  const start = performance.now();
  const matches = new MatchWriter(cursor, { write() {}, copy() {} });
  const next = select(cursor, parseQuery(query));
  for (let node = next(); node !== undefined; node = next()) matches.add(node);
  matches.finish();
  return performance.now() - start;
}
