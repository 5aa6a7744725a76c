import { Indexer } from '../../../lib/document/indexer';

const CHUNK_SIZE = 1 << 20;

let wasm: WebAssembly.Module;
let bytes: Uint8Array;
let text: string;

/** Fetching, compiling the module and decoding the text all happen here, outside the timing. */
export async function load(wasmUrl: string, documentUrl: string): Promise<void> {
  wasm = await WebAssembly.compileStreaming(fetch(wasmUrl));
  bytes = new Uint8Array(await (await fetch(documentUrl)).arrayBuffer());
  text = new TextDecoder().decode(bytes);
}

function index(): void {
  const indexer = new Indexer(wasm, { lines: true });
  for (let offset = 0; offset < bytes.length; offset += CHUNK_SIZE) {
    indexer.write(bytes.subarray(offset, offset + CHUNK_SIZE));
  }
  indexer.finish();
  if (indexer.problem) throw new Error(`The indexer refused: ${JSON.stringify(indexer.problem)}`);
}

const METHODS = { index, parse: (): unknown => JSON.parse(text) };

/** The mean time of one pass. Garbage left by the other method is collected first. */
export function time(method: keyof typeof METHODS, passes: number): number {
  globalThis.gc?.();
  const start = performance.now();
  for (let pass = 0; pass < passes; pass++) METHODS[method]();
  return (performance.now() - start) / passes;
}
