import { readFileSync } from 'node:fs';

const compiled = new Map<string, WebAssembly.Module>();

/** The path holds from `lib/cli` and from the bundle in `.output/cli` alike. */
export function wasmModule(name: 'indexer' | 'cursor'): WebAssembly.Module {
  const file = new URL(`../../wasm/build/${name}.wasm`, import.meta.url);
  if (!compiled.has(name)) compiled.set(name, new WebAssembly.Module(readFileSync(file)));
  return compiled.get(name)!;
}

export function indexerModule(): WebAssembly.Module {
  return wasmModule('indexer');
}
