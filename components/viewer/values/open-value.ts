import type { Row, Token } from '@/lib/document/row';
import type { ViewerSession } from '../session.svelte';
import { t } from '@/lib/i18n/messages';

/** Opens the dialog on a row's value, or on its key. */
export function openValue(viewer: ViewerSession, row: Row, token: Token = row.value): void {
  if (token === row.value && row.lastRow === Infinity) {
    return viewer.say(t('viewer.nodeUnfinished'), 'error');
  }
  viewer
    .openDialog(import('./ValueDialog.svelte'), { row, token })
    .catch((error: unknown) => viewer.report(error));
}
