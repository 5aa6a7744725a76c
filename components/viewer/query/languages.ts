import { formatSize, t, type MessageId } from '@/lib/i18n/messages';
import type { Failure, Mistake, Summary } from '@/lib/tools/query/answer';
import { LANGUAGE_NAMES, type LanguageId } from '@/lib/tools/query/completion';
import { MAX_HELD_BYTES } from '@/lib/tools/value/limit';

interface Language {
  name: string;
  example: string;
  /** The message that says how many results there are. */
  counted: MessageId;
  /** On up to this many bytes, a query runs as it is typed. */
  cheapSize: number;
}

export const LANGUAGES: Record<LanguageId, Language> = {
  jsonpath: {
    name: LANGUAGE_NAMES.jsonpath,
    example: '$.items[?@.price < 10].name',
    counted: 'query.matches',
    cheapSize: 50_000_000,
  },
  jmespath: {
    name: LANGUAGE_NAMES.jmespath,
    example: 'items[?price < `10`].name',
    counted: 'query.items',
    cheapSize: 5_000_000,
  },
  jq: {
    name: LANGUAGE_NAMES.jq,
    example: '.items[] | select(.price < 10) | .name',
    counted: 'query.outputs',
    cheapSize: 5_000_000,
  },
};

export function describeSummary(
  language: LanguageId,
  { count, computed, duplicates }: Summary,
): string {
  const { counted } = LANGUAGES[language];
  const sentences = [count === undefined ? t('query.oneValue') : t(counted, { count })];
  if (computed) sentences.push(t('query.computed'));
  if (duplicates) sentences.push(t('tools.duplicates', { count: duplicates }));
  return sentences.join(' ');
}

export function describeMistake(mistake: Mistake): string {
  return 'code' in mistake ? t(`jsonpath.${mistake.code}`) : mistake.message;
}

export function describeLimit(
  language: LanguageId,
  { limit, size = 0 }: Exclude<Failure, { error: Mistake }>,
): string {
  const sizes = { size: formatSize(size), limit: formatSize(MAX_HELD_BYTES) };
  return t(`query.${limit}`, { language: LANGUAGES[language].name, ...sizes });
}
