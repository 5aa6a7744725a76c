import { looksLikeMarkdown } from '@/lib/decode/values/markdown-signs';
import { t } from '@/lib/i18n/messages';
import type { Preview, Scalar } from './preview';

export function markdownPreview({ text }: Scalar): Preview | undefined {
  return looksLikeMarkdown(text) ? { label: t('values.markdown'), decodes: true } : undefined;
}
