import { readFileSync } from 'node:fs';

/** One of the modules that `npm run build:wasm` writes. */
export function wasmModule(name: 'indexer' | 'search' | 'cursor'): WebAssembly.Module {
  const file = new URL(`../wasm/build/${name}.wasm`, import.meta.url);
  return new WebAssembly.Module(readFileSync(file));
}
