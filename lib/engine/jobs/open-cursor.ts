import { Cursor, type CursorOptions } from '../../document/cursor/cursor';
import { Indexer } from '../../document/indexer';
import { slicesOf, type ByteSource } from '../../document/source';
import { SparseIndex } from '../../document/sparse-index';
import { BlobSource } from '../blob-source';
import { ReadAhead } from '../read-ahead';
import type { IndexedBody } from './indexed-body';

/** Begun as this module loads, which a spare worker does before it has a job. */
const compiling = WebAssembly.compileStreaming(fetch('/cursor.wasm'));

/** For a job's worker. */
export async function openCursor(
  { body, packedIndex, root }: IndexedBody,
  onRead?: CursorOptions['onRead'],
): Promise<Cursor> {
  const source = sourceOf(body);
  const [module, index] = await Promise.all([
    compiling,
    packedIndex ? packedIndex.arrayBuffer().then(SparseIndex.unpack) : indexOf(source),
  ]);
  return new Cursor(module, source, index, { root, onRead });
}

/** Chrome gives extensions shared memory without cross-origin isolation, but does not promise to. */
function sourceOf(body: Blob): ByteSource {
  const source = new BlobSource();
  source.append(body);
  if (typeof SharedArrayBuffer === 'undefined') return source;
  return new ReadAhead(body, source, (request) => self.postMessage(request));
}

async function indexOf(source: ByteSource): Promise<SparseIndex> {
  const indexer = new Indexer(await WebAssembly.compileStreaming(fetch('/indexer.wasm')));
  for (const slice of slicesOf(source, 0, source.size)) indexer.write(slice);
  indexer.finish();
  return indexer.index;
}
