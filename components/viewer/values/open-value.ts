import type { Row, Token } from '@/lib/document/row';
import type { ViewerSession } from '../session.svelte';

/** Opens the dialog on a row's value, or on its key. */
export function openValue(viewer: ViewerSession, row: Row, token: Token = row.value): void {
  viewer
    .openDialog(import('./ValueDialog.svelte'), { row, token })
    .catch((error: unknown) => viewer.report(error));
}
