import { t } from '@/lib/i18n/messages';
import type { ResponseSummary } from '@/lib/viewer/origin';

export function describeTime(milliseconds: number): string {
  if (milliseconds < 1000)
    return t('network.milliseconds', { count: Math.max(0, Math.round(milliseconds)) });
  return t('network.seconds', { count: Math.round(milliseconds / 100) / 10 });
}

/** HTTP/2 sends no words with the code. */
export function describeStatus({ status, statusText }: ResponseSummary): string {
  return `${status} ${statusText}`.trim();
}

export function isFailure(response: ResponseSummary | undefined): boolean {
  return response !== undefined && response.status >= 400;
}
