import { hasAddress } from '../navigation/address';
import type { ViewerSession } from '../session.svelte';

/** A link replaces a tab's response. From anywhere else it opens a tab, so that no work is lost. */
export function linkWindow(viewer: ViewerSession): '_self' | '_blank' {
  return hasAddress(viewer) ? '_self' : '_blank';
}

/** Does what a click on a link to the address would. */
export function followLink(viewer: ViewerSession, href: string): void {
  const link = document.createElement('a');
  Object.assign(link, { href, target: linkWindow(viewer), rel: 'noreferrer' });
  link.click();
}
