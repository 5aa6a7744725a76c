import { runJsonPath, type JsonPathAnswer } from '../../tools/jsonpath/run';
import { BlobSource } from '../blob-source';

export async function run(
  { body, query }: { body: Blob; query: string },
  report: (progress: number) => void,
): Promise<JsonPathAnswer> {
  const source = new BlobSource();
  source.append(body);
  const index = await WebAssembly.compileStreaming(fetch('/indexer.wasm'));
  return runJsonPath({ body, source, index }, query, report);
}
