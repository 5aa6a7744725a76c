import { SparseIndex } from '../../document/sparse-index';
import { runJsonPath, type JsonPathAnswer } from '../../tools/jsonpath/run';
import { BlobSource } from '../blob-source';

/** `packedIndex` is the body's own, from the `index` request. Without it, the job makes one. */
export async function run(
  { body, query, packedIndex }: { body: Blob; query: string; packedIndex?: Blob },
  report: (progress: number) => void,
): Promise<JsonPathAnswer> {
  const source = new BlobSource();
  source.append(body);
  const index = packedIndex
    ? SparseIndex.unpack(await packedIndex.arrayBuffer())
    : await WebAssembly.compileStreaming(fetch('/indexer.wasm'));
  return runJsonPath({ body, source, index }, query, report);
}
