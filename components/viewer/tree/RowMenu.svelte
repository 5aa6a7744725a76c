<!-- The menu of the tree's active row. It hears the events of the element that it is placed in. -->
<script lang="ts">
  import { on } from 'svelte/events';
  import { t } from '@/lib/i18n/messages';
  import PointMenu, { MENU_KEYS } from '@/components/ui/PointMenu.svelte';
  import { matchesShortcut } from '@/components/ui/shortcuts';
  import { rowItems } from '../commands';
  import type { ViewerSession } from '../session.svelte';

  const { viewer }: { viewer: ViewerSession } = $props();
  let marker: HTMLElement;
  let menu: PointMenu;

  function onContextMenu(event: MouseEvent): void {
    const target = event.target as Element;
    const row = target.closest<HTMLElement>('[role=treeitem]');
    if (!row || event.shiftKey || target.closest('a, img') || getSelection()?.toString()) return;
    row.click();
    menu.openAtPointer(event);
  }

  function onKeyDown(event: KeyboardEvent): void {
    const tree = event.target as Element;
    if (!tree.matches('[role=tree]')) return;
    if (!MENU_KEYS.some((key) => matchesShortcut(event, key))) return;
    event.preventDefault();
    const frame = tree.getBoundingClientRect();
    const bottom = tree.querySelector('[aria-selected=true]')?.getBoundingClientRect().bottom ?? 0;
    menu.openAt(frame.left + 48, Math.min(Math.max(bottom, frame.top), frame.bottom));
  }

  $effect(() => on(marker.parentElement!, 'contextmenu', onContextMenu));
  $effect(() => on(marker.parentElement!, 'keydown', onKeyDown));
</script>

<span bind:this={marker} hidden></span>
<PointMenu bind:this={menu} label={t('commands.rowMenu')} items={() => rowItems(viewer)} />
