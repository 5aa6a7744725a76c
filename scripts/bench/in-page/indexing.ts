import { Indexer } from '@/lib/document/indexer';

const CHUNK_SIZE = 1 << 20;

let wasm: WebAssembly.Module;
let bytes: Uint8Array;
/** The document, or each of its records if it is JSON Lines. */
let texts: string[];

/** Fetching, compiling the module and decoding the text all happen here, outside the timing. */
export async function load(wasmUrl: string, documentUrl: string): Promise<void> {
  wasm = await WebAssembly.compileStreaming(fetch(wasmUrl));
  bytes = new Uint8Array(await (await fetch(documentUrl)).arrayBuffer());
  const text = new TextDecoder().decode(bytes);
  texts = index() > 1 ? text.split('\n') : [text];
}

/** Returns how many records there are. */
function index(): number {
  const indexer = new Indexer(wasm, { lines: true });
  for (let offset = 0; offset < bytes.length; offset += CHUNK_SIZE) {
    indexer.write(bytes.subarray(offset, offset + CHUNK_SIZE));
  }
  indexer.finish();
  if (indexer.problem) throw new Error(`The indexer refused: ${JSON.stringify(indexer.problem)}`);
  return indexer.index.records;
}

const METHODS = { index, parse: (): unknown => texts.map((text) => JSON.parse(text)) };

/** The mean time of one pass. Garbage left by the other method is collected first. */
export function time(method: keyof typeof METHODS, passes: number): number {
  globalThis.gc?.();
  const start = performance.now();
  for (let pass = 0; pass < passes; pass++) METHODS[method]();
  return (performance.now() - start) / passes;
}
