import { looksLikeBase64 } from '../../../../lib/decode/values/base64';
import { t } from '../../../../lib/platform/messages';
import type { Preview, Value } from './preview';

export function base64Preview({ text, cut }: Value): Preview | undefined {
  return looksLikeBase64(text, cut) ? { label: t('values.base64'), decodes: true } : undefined;
}
