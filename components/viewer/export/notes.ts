import { t } from '@/lib/i18n/messages';
import type { Note } from '@/lib/tools/export/writer';

/** What an export or a copy of cells did not keep as it was. */
export function sentenceOf(name: Note, count: number): string {
  return t(name === 'duplicates' ? 'tools.duplicates' : `export.note.${name}`, { count });
}
