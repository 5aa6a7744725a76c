import { hasTooManyDigits, roundedByJavaScript } from '@/lib/decode/values/rounding';
import { t } from '@/lib/i18n/messages';
import type { Preview, Scalar } from './preview';

export function roundingMark({ text, cut }: Scalar): Preview | undefined {
  if (cut) return hasTooManyDigits(text) ? { label: t('values.tooLong'), warns: true } : undefined;
  const number = roundedByJavaScript(text);
  if (number === undefined) return undefined;
  return {
    label: t('values.rounded', { number }),
    detail: t('values.roundedDetail', { number }),
    warns: true,
  };
}
