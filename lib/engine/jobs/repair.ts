import { recordsIn } from '../../decode/pipeline';
import { repair, type Refusal, type Repair } from '../../tools/repair';

export type RepairResult = (Omit<Repair, 'json'> & { json: Blob }) | Refusal;

interface Params {
  text: Blob;
  keepsLastNumber?: boolean;
}

export async function run({ text, keepsLastNumber }: Params): Promise<RepairResult> {
  const [bytes, indexer] = await Promise.all([
    text.bytes(),
    WebAssembly.compileStreaming(fetch('/indexer.wasm')),
  ]);
  const result = repair(bytes, (json) => recordsIn(json, indexer) > 0, keepsLastNumber);
  return 'json' in result ? { ...result, json: new Blob([result.json]) } : result;
}
