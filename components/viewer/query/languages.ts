import type { JsonDocument } from '@/lib/engine/json-document';
import { formatSize, t, type MessageId } from '@/lib/i18n/messages';
import type { LanguageId } from '@/lib/tools/query/completion';
import { MAX_HELD_BYTES } from '@/lib/tools/value/limit';
import type { JobRun } from '@/components/ui/job-run.svelte';

export interface QueryError {
  message: string;
  position?: number;
}

export type Outcome =
  { json: Blob; summary: string; offsets?: Float64Array } | { fault: QueryError };

interface Language {
  name: string;
  example: string;
  /** Undefined if it was cancelled, or `run` says why it failed. `whole` is given if `body` is all of it. */
  evaluate: (
    run: JobRun,
    body: Blob,
    query: string,
    whole?: JsonDocument,
  ) => Promise<Outcome | undefined>;
}

export const LANGUAGES: Record<LanguageId, Language> = {
  jsonpath: { name: 'JSONPath', example: '$.items[?@.price < 10].name', evaluate: askJsonPath },
  jmespath: {
    name: 'JMESPath',
    example: 'items[?price < `10`].name',
    evaluate: holdingObjects('jmespath', 'query.items'),
  },
  jq: {
    name: 'jq',
    example: '.items[] | select(.price < 10) | .name',
    evaluate: holdingObjects('jq', 'query.outputs'),
  },
};

async function askJsonPath(
  run: JobRun,
  body: Blob,
  query: string,
  whole?: JsonDocument,
): Promise<Outcome | undefined> {
  const answer = await run.start('jsonpath', async () => ({
    body,
    query,
    packedIndex: await whole?.request('index', {}),
  }));
  if (!answer) return undefined;
  if ('tooBig' in answer) {
    run.failure = t('jsonpath.tooBig', { limit: formatSize(MAX_HELD_BYTES) });
    return undefined;
  }
  if ('error' in answer) {
    const { code, position } = answer.error;
    return { fault: { message: t(`jsonpath.${code}` as MessageId), position } };
  }
  const { json, count, offsets } = answer;
  return { json, summary: t('query.matches', { count }), offsets: count ? offsets : undefined };
}

function holdingObjects(job: 'jq' | 'jmespath', counted: MessageId): Language['evaluate'] {
  return async (run, body, query) => {
    const answer = run.refuses(body.size) ? undefined : await run.start(job, { body, query });
    if (!answer) return undefined;
    if ('error' in answer) return { fault: answer.error };
    if ('limit' in answer) {
      run.failure = t(`query.${answer.limit}`, { language: LANGUAGES[job].name });
      return undefined;
    }
    const { json, count, computed, duplicates } = answer;
    const sentences = [count === undefined ? t('query.oneValue') : t(counted, { count })];
    if (computed) sentences.push(t('query.computed'));
    if (duplicates > 0) sentences.push(t('tools.duplicates', { count: duplicates }));
    return { json, summary: sentences.join(' ') };
  };
}
