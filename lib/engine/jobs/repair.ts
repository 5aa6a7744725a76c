import { recordsIn } from '../../decode/pipeline';
import { repair, type Refusal } from '../../tools/repair';
import type { ChangeList } from '../../tools/repair/changes';

export type RepairResult = (ChangeList & { json: Blob }) | Refusal;

export async function run({ text }: { text: Blob }): Promise<RepairResult> {
  const [bytes, indexer] = await Promise.all([
    text.bytes(),
    WebAssembly.compileStreaming(fetch('/indexer.wasm')),
  ]);
  const result = repair(bytes, (json) => recordsIn(json, indexer) > 0);
  return 'json' in result ? { ...result, json: new Blob([result.json]) } : result;
}
