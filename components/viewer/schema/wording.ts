import type { Outcome } from '@/lib/engine/jobs/schema';
import { formatSize, t, type MessageId } from '@/lib/i18n/messages';
import { MAX_SCHEMA_BYTES } from '@/lib/tools/schema/limits';
import type { Violation } from '@/lib/tools/schema/evaluation';
import { headingOf, sentenceOf } from '../diagnosis/wording';

export const SIZE_LIMIT = formatSize(MAX_SCHEMA_BYTES);
const MARKED_SENTENCES = 3;

export function describe({ code, values: [a = '', b = ''], inKey }: Violation): string {
  const sentence = t(`schema.error.${code}` as MessageId, { a, b });
  return inKey ? t('schema.inKey', { sentence }) : sentence;
}

export function describeAll(violations: Violation[]): string {
  const sentences = violations.slice(0, MARKED_SENTENCES).map(describe);
  const count = violations.length - sentences.length;
  return [...sentences, ...(count > 0 ? [t('schema.more', { count })] : [])].join(' ');
}

export function failureOf(outcome: Outcome): string | undefined {
  if ('fault' in outcome) {
    return t(`schema.fault.${outcome.fault.code}`, { ...outcome.fault, limit: SIZE_LIMIT });
  }
  if (!('notJson' in outcome)) return undefined;
  const { notJson, address } = outcome;
  const cause = `${headingOf(notJson)} ${sentenceOf(notJson)}`;
  return t(address ? 'schema.fetchedNotJson' : 'schema.notJson', { address, cause });
}
