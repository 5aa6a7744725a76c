import { openJob } from '@/lib/engine/jobs/open-job';
import type { RepairResult } from '@/lib/engine/jobs/repair';
import { t } from '@/lib/i18n/messages';
import type { ModelRun } from '../model/model-run.svelte';
import { REPAIR, repairQuestion } from '../model/prompts';
import { sentenceOf } from './wording';

export type Suggestion = Extract<RepairResult, { json: Blob }>;

/** A repair by the on-device model that the indexer accepts. Else `model.failure` says why not. */
export async function suggestRepair(model: ModelRun, text: Blob): Promise<Suggestion | undefined> {
  const result = await model.start(REPAIR, async (prompt, signal) => {
    const { result: question, ask } = await openJob('suggestion', { text }, { signal });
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
