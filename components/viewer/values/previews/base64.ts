import { looksLikeBase64 } from '@/lib/decode/values/base64';
import { t } from '@/lib/i18n/messages';
import type { Preview, Scalar } from './preview';

export function base64Preview({ text, cut }: Scalar): Preview | undefined {
  return looksLikeBase64(text, cut) ? { label: t('values.base64'), decodes: true } : undefined;
}
