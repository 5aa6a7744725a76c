import { t } from '@/lib/i18n/messages';
import { RequestError, type Skipped } from '@/lib/requests/problems';

export function describeError(error: unknown): string {
  if (error instanceof RequestError) {
    return t(`requests.problem.${error.problem.code}`, error.problem.values);
  }
  return t('workbench.failed', { cause: error instanceof Error ? error.message : String(error) });
}

export function describeSkipped({ kind, what, where }: Skipped): string {
  const sentence = t(`requests.skipped.${kind}`, { what });
  return where ? `${where}: ${sentence}` : sentence;
}

export function formatTime(milliseconds: number): string {
  return t('network.milliseconds', { count: Math.round(milliseconds) });
}
