import { Cursor, type CursorOptions } from '../../document/cursor/cursor';
import { SparseIndex } from '../../document/sparse-index';
import { BlobSource } from '../blob-source';
import type { IndexedBody } from './indexed-body';

/** For a job's worker. */
export async function openCursor(
  { body, packedIndex, root }: IndexedBody,
  onRead?: CursorOptions['onRead'],
): Promise<Cursor> {
  const [module, packed] = await Promise.all([
    WebAssembly.compileStreaming(fetch('/cursor.wasm')),
    packedIndex.arrayBuffer(),
  ]);
  const source = new BlobSource();
  source.append(body);
  return new Cursor(module, source, SparseIndex.unpack(packed), { root, onRead });
}
