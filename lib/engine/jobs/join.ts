import { Cursor } from '../../document/cursor/cursor';
import { Indexer } from '../../document/indexer';
import { slicesOf } from '../../document/source';
import { joinRecords, type Joining } from '../../tools/join/join';
import type { TextPart } from '../../tools/join/joined-text';
import { BlobSource } from '../blob-source';

let modules: Record<'cursor' | 'indexer', WebAssembly.Module>;

export async function run(): Promise<void> {
  const [cursor, indexer] = await Promise.all([
    WebAssembly.compileStreaming(fetch('/cursor.wasm')),
    WebAssembly.compileStreaming(fetch('/indexer.wasm')),
  ]);
  modules = { cursor, indexer };
}

export const answers = {
  /** A cursor needs a whole document, so each run of new records is indexed as one. */
  join({ records, ...joining }: Joining & { records: Blob }): TextPart[] {
    const source = new BlobSource();
    source.append(records);
    const indexer = new Indexer(modules.indexer, { lines: true, byteOrderMark: true });
    for (const slice of slicesOf(source, 0, source.size)) indexer.write(slice);
    indexer.finish();
    if (indexer.problem) return [];
    return joinRecords(new Cursor(modules.cursor, source, indexer.index), joining);
  },
};
