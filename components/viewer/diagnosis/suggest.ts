import type { RepairResult } from '@/lib/engine/jobs/repair';
import { t } from '@/lib/i18n/messages';
import type { ModelRun } from '../model/model-run.svelte';
import { REPAIR, repairQuestion } from '../model/prompts';
import { sentenceOf } from './wording';
import { JobRun } from '@/components/ui/job-run.svelte';

export type Suggestion = Extract<RepairResult, { json: Blob }>;

/** A repair by the on-device model that the indexer accepts. Else `model.failure` says why not. */
export async function suggestRepair(model: ModelRun, text: Blob): Promise<Suggestion | undefined> {
  const result = await model.start(REPAIR, async (prompt, signal) => {
    const run = new JobRun();
    signal.addEventListener('abort', () => run.reset());
    const job = await run.open('suggestion', { text });
    if (!job) throw new Error(run.cause);
    const { result: question, ask } = job;
    if (!('text' in question)) throw new Error(question.obstacle && sentenceOf(question.obstacle));
    return ask('check', { reply: await prompt(repairQuestion(question)) });
  });
  if (!result || 'json' in result) return result;
  const { obstacle } = result;
  model.failure = obstacle
    ? t('model.invalidAt', {
        line: obstacle.line,
        column: obstacle.column,
        cause: sentenceOf(obstacle),
      })
    : t('model.invalid');
  return undefined;
}
