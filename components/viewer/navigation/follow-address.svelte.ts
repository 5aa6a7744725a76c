import { onMount, untrack } from 'svelte';
import type { ViewerSession } from '../session.svelte';
import { Address, hasAddress } from './address';

/** Gives a viewer that owns its page links and a memory. Call it while a component initialises. */
export function followAddress(viewer: ViewerSession): void {
  if (!hasAddress(viewer)) return;
  const address = new Address(viewer);
  onMount(() => address.start());
  $effect(() => {
    const { tree, text, view, status } = viewer;
    void [view, status, tree.active, tree.list.viewport?.progress, text.list.viewport?.progress];
    untrack(() => address.noteChange());
  });
}
