import { dataUrlType } from '../../../../lib/decode/values/data-url';
import { t } from '../../../../lib/platform/messages';
import type { Preview, Value } from './preview';

export function dataUrlPreview({ text }: Value): Preview | undefined {
  const type = dataUrlType(text);
  return type ? { label: t('values.dataUrl', { type }), decodes: true } : undefined;
}
