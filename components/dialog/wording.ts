import { t } from '@/lib/i18n/messages';
import { TEXT_LIMIT, type Clipping } from '@/lib/selection/clipping';
import type { FoundDocument } from '@/lib/selection/to-document';
import type { Notice } from '@/lib/viewer/origin';

/** Labels whatever makes the document differ from the text. */
export function noticesOf(clipping: Clipping, found: FoundDocument, openAll: () => void): Notice[] {
  const { values, leftOut, skipped } = found;
  const sentences = [
    values > 1 && t('selection.gathered', { values }),
    leftOut > 0 && t(values > 0 ? 'selection.leftOut' : 'selection.likeliest', { leftOut }),
    skipped > 0 && t('selection.skipped', { skipped }),
    found.respaced && t('selection.respaced'),
  ].filter(Boolean);
  const notices: Notice[] = [];
  if (clipping.altered) {
    notices.push({ id: 'altered', level: 'warning', text: t('selection.altered') });
  }
  if (sentences.length > 0) {
    notices.push({
      id: 'found',
      level: skipped > 0 ? 'warning' : 'info',
      text: sentences.join(' '),
      action: leftOut > 0 ? { label: t('selection.openAll'), run: openAll } : undefined,
    });
  }
  return notices;
}

/** Why there is no document. */
export function explain({ source, text, refusal }: Clipping): string {
  if (refusal) return t(`selection.refusal.${refusal}`, { limit: TEXT_LIMIT });
  if (!text.trim()) return t('selection.blank', { source });
  if (/^\s*<[a-z!?]/i.test(text)) return t('selection.markup');
  if (/^\s*"[^"\n]*"\s*:/.test(text)) return t('selection.members');
  return t('selection.none', { source });
}
