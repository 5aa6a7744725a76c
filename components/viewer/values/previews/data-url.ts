import { dataUrlType } from '@/lib/decode/values/data-url';
import { t } from '@/lib/i18n/messages';
import type { Preview, Scalar } from './preview';

export function dataUrlPreview({ text }: Scalar): Preview | undefined {
  const type = dataUrlType(text);
  return type ? { label: t('values.dataUrl', { type }), decodes: true } : undefined;
}
