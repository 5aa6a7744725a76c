import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { NOTHING_FOLDED } from '../../lib/document/folds';
import { Indexer } from '../../lib/document/indexer';
import { Outline } from '../../lib/document/outline';
import { sourceOf } from '../../lib/document/source';
import { Tree } from '../../lib/document/tree';
import type { Case, Suite } from './suite';

const wasm = new WebAssembly.Module(
  readFileSync(new URL('../../wasm/build/indexer.wasm', import.meta.url)),
);

/** Whether the bytes are strict JSON. It also reads their rows, to find any crash there. */
export function isStrictJson(bytes: Uint8Array): boolean {
  const indexer = new Indexer(wasm);
  indexer.write(bytes);
  indexer.finish();
  new Outline(new Tree(sourceOf(bytes), indexer.index)).rows(NOTHING_FOLDED, 0, Infinity);
  return !indexer.problem;
}

const GROUPS: Record<string, { group: string; verdicts: boolean[] }> = {
  y: { group: 'accepted', verdicts: [true] },
  n: { group: 'rejected', verdicts: [false] },
  i: { group: 'either verdict, no crash', verdicts: [true, false] },
};

/** Nicolas Seriot's JSONTestSuite: a file's first letter gives its expected verdict. */
export const jsonTestSuite: Suite = {
  folder: 'json',
  *cases(folder): Generator<Case> {
    for (const name of readdirSync(folder).filter((each) => /^[yni]_.*\.json$/.test(each))) {
      const { group, verdicts } = GROUPS[name[0]!]!;
      const passes = (): boolean =>
        verdicts.includes(isStrictJson(readFileSync(join(folder, name))));
      yield { name, group, passes };
    }
  },
};
