import { Searcher } from '@/lib/document/search/searcher';

const CHUNK_SIZE = 1 << 20;

let wasm: WebAssembly.Module;
let bytes: Uint8Array;
let text: string;

export async function load(wasmUrl: string, documentUrl: string): Promise<void> {
  wasm = await WebAssembly.compileStreaming(fetch(wasmUrl));
  bytes = new Uint8Array(await (await fetch(documentUrl)).arrayBuffer());
  text = new TextDecoder().decode(bytes);
}

export function scan(word: string): number {
  const start = performance.now();
  const query = { text: word, scope: 'both', caseSensitive: false, regex: false } as const;
  const searcher = new Searcher(wasm, query, () => {});
  for (let at = 0; at < bytes.length; at += CHUNK_SIZE)
    searcher.write(bytes.subarray(at, at + CHUNK_SIZE));
  searcher.finish();
  return performance.now() - start;
}

export function parse(): number {
  const start = performance.now();
  JSON.parse(text);
  return performance.now() - start;
}

/** From the input event until the viewer says that it has been through the whole document. */
export async function type(input: HTMLInputElement, word: string): Promise<number> {
  const start = performance.now();
  const viewer = input.closest('.viewer')!;
  input.value = word;
  input.dispatchEvent(new Event('input', { bubbles: true }));
  do await new Promise(requestAnimationFrame);
  while (viewer.querySelector('.search [role=status]')?.textContent !== 'No matches');
  return performance.now() - start;
}
