import { readdirSync, readFileSync } from 'node:fs';
import { extname, join } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import JSON5 from 'json5';
import { decode } from '../../lib/decode/pipeline';
import { wasmModule } from '../wasm-module';
import { isStrictJson } from './json-test-suite';
import type { Case, Suite } from './suite';

const wasm = wasmModule('indexer');

/** Whether the text is read, both by choice and unannounced, as the reference parser reads it. */
async function readsAsReference(bytes: Buffer): Promise<boolean> {
  const expected: unknown = JSON5.parse(bytes.toString());
  const readings = [await decode(bytes, { format: 'json5' }, wasm), await decode(bytes, {}, wasm)];
  return readings.every(({ json }) => json && isDeepStrictEqual(valueOf(json), expected));
}

function valueOf(json: Uint8Array[]): unknown {
  return JSON.parse(Buffer.concat(json).toString(), (_, value: { $float?: string } | null) =>
    value?.$float ? Number(value.$float) : value,
  );
}

const GROUPS: Record<string, [group: string, passes: (bytes: Buffer) => Promise<boolean>]> = {
  '.json': ['strict JSON', async (bytes) => isStrictJson(bytes) && readsAsReference(bytes)],
  '.json5': ['JSON5 only', async (bytes) => !isStrictJson(bytes) && readsAsReference(bytes)],
  '.txt': [
    'rejected',
    async (bytes) => !isStrictJson(bytes) && !(await decode(bytes, { format: 'json5' }, wasm)).json,
  ],
};

/** The JSON5 project's tests: a file's ending gives its expected verdict. */
export const json5Suite: Suite = {
  folder: 'json5',
  *cases(folder): Generator<Case> {
    for (const name of readdirSync(folder)) {
      const [group, passes] = GROUPS[extname(name)] ?? [];
      if (!group || !passes) continue;
      yield { name, group, passes: () => passes(readFileSync(join(folder, name))) };
    }
  },
};
