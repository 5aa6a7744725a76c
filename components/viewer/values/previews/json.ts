import { jsonWrapping } from '../../../../lib/decode/values/inner-json';
import { t } from '../../../../lib/platform/messages';
import type { Preview, Value } from './preview';

export function jsonPreview({ text, cut }: Value): Preview | undefined {
  const wrapping = jsonWrapping(text, cut);
  return wrapping && { label: t(`values.json.${wrapping}`), decodes: true };
}
