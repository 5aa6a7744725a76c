import { send } from '@/lib/browser/runtime-messages';
import type { ViewerSession } from '../session.svelte';

/** Loads a remote image. On a web page, `send` refuses this unless the user has just asked. */
export async function showImage(viewer: ViewerSession, address: string): Promise<void> {
  const pageUrl = await send('hold-image', { address });
  // No frame of a sandboxed page would run.
  if (window.origin === 'null' && location.protocol !== 'file:') {
    await send('open-image-window', { pageUrl });
  } else await viewer.openDialog(import('./ImageDialog.svelte'), { address, pageUrl });
}
