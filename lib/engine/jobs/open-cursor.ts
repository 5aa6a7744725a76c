import { Cursor, type CursorOptions } from '../../document/cursor/cursor';
import { Indexer } from '../../document/indexer';
import { slicesOf } from '../../document/source';
import { SparseIndex } from '../../document/sparse-index';
import { BlobSource } from '../blob-source';
import type { IndexedBody } from './indexed-body';

/** For a job's worker. */
export async function openCursor(
  { body, packedIndex, root }: IndexedBody,
  onRead?: CursorOptions['onRead'],
): Promise<Cursor> {
  const source = new BlobSource();
  source.append(body);
  const [module, index] = await Promise.all([
    WebAssembly.compileStreaming(fetch('/cursor.wasm')),
    packedIndex ? packedIndex.arrayBuffer().then(SparseIndex.unpack) : indexOf(source),
  ]);
  return new Cursor(module, source, index, { root, onRead });
}

async function indexOf(source: BlobSource): Promise<SparseIndex> {
  const indexer = new Indexer(await WebAssembly.compileStreaming(fetch('/indexer.wasm')));
  for (const slice of slicesOf(source, 0, source.size)) indexer.write(slice);
  indexer.finish();
  return indexer.index;
}
