import { readJwt } from '@/lib/decode/values/jwt';
import { t } from '@/lib/i18n/messages';
import type { Preview, Scalar } from './preview';

export function jwtPreview({ text, cut }: Scalar): Preview | undefined {
  return readJwt(text, cut) && { label: t('values.jwt'), decodes: true };
}
