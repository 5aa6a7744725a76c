import { jsonWrapping } from '@/lib/decode/values/inner-json';
import { t } from '@/lib/i18n/messages';
import type { Preview, Scalar } from './preview';

export function jsonPreview({ text, cut }: Scalar): Preview | undefined {
  const wrapping = jsonWrapping(text, cut);
  return wrapping && { label: t(`values.json.${wrapping}`), decodes: true };
}
