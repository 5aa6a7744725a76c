import type { Plugin } from 'vite';

const SCRIPT_LIMIT = 'getHeapMax = () => 268435456';
/** A WebAssembly memory section: 256 pages at first, and at most 4,096, or else 32,768. */
const NARROW_MEMORY = Buffer.from('0506010180028020', 'hex');
const WIDE_MEMORY = Buffer.from('050701018002808002', 'hex');

// jq-wasm is built with a heap of 256 MB, and jq needs ten times a document's size or more. These
// raise the limit to Emscripten's usual 2 GB, in the module and in the script that grows it.

export function widenJqScript(code: string): string {
  if (!code.includes(SCRIPT_LIMIT)) throw new Error('jq-wasm no longer has this heap limit');
  return code.replace(SCRIPT_LIMIT, `getHeapMax = () => ${2 ** 31}`);
}

export function widenJqModule(bytes: Buffer): Buffer {
  if (bytes.includes(WIDE_MEMORY)) return bytes;
  const start = bytes.indexOf(NARROW_MEMORY);
  if (start < 0) throw new Error('jq.wasm no longer has this memory section');
  const rest = bytes.subarray(start + NARROW_MEMORY.length);
  return Buffer.concat([bytes.subarray(0, start), WIDE_MEMORY, rest]);
}

export function widenJqHeap(): Plugin {
  return {
    name: 'widen-jq-heap',
    transform: (code, id) =>
      id.includes('/jq-wasm/dist/chunk-') ? widenJqScript(code) : undefined,
    generateBundle(_options, bundle) {
      for (const file of Object.values(bundle)) {
        if (file.type !== 'asset' || !/\bjq-[\w-]+\.wasm$/.test(file.fileName)) continue;
        file.source = widenJqModule(Buffer.from(file.source));
      }
    },
  };
}
