<!-- The menu of the tree's active row. It hears the events of the element that it is placed in. -->
<script lang="ts">
  import { flushSync } from 'svelte';
  import { on } from 'svelte/events';
  import { t } from '@/lib/i18n/messages';
  import MenuList from '@/components/ui/MenuList.svelte';
  import { matchesShortcut } from '@/components/ui/shortcuts';
  import { rowItems } from '../commands';
  import { ROW_MENU_KEYS } from './tree-keys';
  import type { ViewerSession } from '../session.svelte';

  const { viewer }: { viewer: ViewerSession } = $props();
  let anchor: HTMLElement;
  let menu: MenuList;
  let point = $state<{ x: number; y: number }>();

  function show(x: number, y: number): void {
    point = { x, y };
    flushSync();
    menu.showAt(anchor);
  }

  function onContextMenu(event: MouseEvent): void {
    const target = event.target as Element;
    // Windows sends this when the Menu key is released, by when our menu has the focus.
    if (target.closest('[role=menu]')) return event.preventDefault();
    const row = target.closest<HTMLElement>('[role=treeitem]');
    if (!row || event.shiftKey || target.closest('a, img') || getSelection()?.toString()) return;
    event.preventDefault();
    row.click();
    const open = (): void => show(event.clientX, event.clientY);
    // Releasing a button that is still down would dismiss the menu.
    if (event.buttons === 0) open();
    else addEventListener('pointerup', open, { once: true, capture: true });
  }

  function onKeyDown(event: KeyboardEvent): void {
    const tree = event.target as Element;
    if (!tree.matches('[role=tree]')) return;
    if (!ROW_MENU_KEYS.some((key) => matchesShortcut(event, key))) return;
    event.preventDefault();
    const frame = tree.getBoundingClientRect();
    const bottom = tree.querySelector('[aria-selected=true]')?.getBoundingClientRect().bottom ?? 0;
    show(frame.left + 48, Math.min(Math.max(bottom, frame.top), frame.bottom));
  }

  $effect(() => on(anchor.parentElement!, 'contextmenu', onContextMenu));
  $effect(() => on(anchor.parentElement!, 'keydown', onKeyDown));
</script>

<span bind:this={anchor} style:left="{point?.x ?? 0}px" style:top="{point?.y ?? 0}px"></span>
<MenuList bind:this={menu} label={t('commands.rowMenu')} items={point ? rowItems(viewer) : []} />

<style>
  span {
    position: fixed;
  }
</style>
