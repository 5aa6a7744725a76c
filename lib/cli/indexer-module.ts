import { readFileSync } from 'node:fs';

let compiled: WebAssembly.Module | undefined;

/** The path holds from `lib/cli` and from the bundle in `.output/cli` alike. */
export function indexerModule(): WebAssembly.Module {
  const file = new URL('../../wasm/build/indexer.wasm', import.meta.url);
  return (compiled ??= new WebAssembly.Module(readFileSync(file)));
}
