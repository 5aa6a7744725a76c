import { hasTooManyDigits, roundedByJavaScript } from '../../../../lib/decode/values/rounding';
import { t } from '../../../../lib/platform/messages';
import type { Preview, Value } from './preview';

export function roundingMark({ text, cut }: Value): Preview | undefined {
  if (cut) return hasTooManyDigits(text) ? { label: t('values.tooLong'), warns: true } : undefined;
  const number = roundedByJavaScript(text);
  if (number === undefined) return undefined;
  return {
    label: t('values.rounded', { number }),
    detail: t('values.roundedDetail', { number }),
    warns: true,
  };
}
