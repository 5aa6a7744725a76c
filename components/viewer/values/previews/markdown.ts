import { looksLikeMarkdown } from '../../../../lib/decode/values/markdown-signs';
import { t } from '../../../../lib/platform/messages';
import type { Preview, Value } from './preview';

export function markdownPreview({ text }: Value): Preview | undefined {
  return looksLikeMarkdown(text) ? { label: t('values.markdown'), decodes: true } : undefined;
}
