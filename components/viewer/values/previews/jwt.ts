import { readJwt } from '../../../../lib/decode/values/jwt';
import { t } from '../../../../lib/platform/messages';
import type { Preview, Value } from './preview';

export function jwtPreview({ text, cut }: Value): Preview | undefined {
  return readJwt(text, cut) && { label: t('values.jwt'), decodes: true };
}
