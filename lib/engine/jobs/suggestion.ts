import type { LocatedFinding } from '../../decode/diagnose/locate';
import { recordsIn } from '../../decode/pipeline';
import type { Refusal } from '../../tools/repair';
import { checkSuggestion, findPassage, type Passage } from '../../tools/repair/suggestion';
import type { RepairResult } from './repair';

/** What a language model is asked to repair. */
export interface Question {
  text: string;
  isWhole: boolean;
  problem?: LocatedFinding;
}

let passage: Passage;
let indexer: WebAssembly.Module;

export async function run({ text }: { text: Blob }): Promise<Question | Refusal> {
  indexer = await WebAssembly.compileStreaming(fetch('/indexer.wasm'));
  const found = findPassage(await text.bytes());
  if (!('text' in found)) return found;
  passage = found;
  return { text: found.text, isWhole: !found.before && !found.after, problem: found.problem };
}

export const answers = {
  check({ reply }: { reply: string }): RepairResult {
    const result = checkSuggestion(passage, reply, (json) => recordsIn(json, indexer) > 0);
    return 'json' in result ? { ...result, json: new Blob([result.json]) } : result;
  },
};
