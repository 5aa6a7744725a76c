import { t } from '@/lib/i18n/messages';

/** The keys that step from change to change. */
export const DIFF_KEYS = [
  { direction: -1 as const, label: t('diff.previous'), keys: ['P'] },
  { direction: 1 as const, label: t('diff.next'), keys: ['N'] },
];
