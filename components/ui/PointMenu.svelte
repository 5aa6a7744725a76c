<!-- A menu that opens at a point, as a context menu does. -->
<script lang="ts" module>
  export const MENU_KEYS = ['ContextMenu', 'Shift+F10'];
</script>

<script lang="ts">
  import { flushSync } from 'svelte';
  import MenuList, { type MenuItem } from './MenuList.svelte';

  /** `items` is called only once the menu has been opened. */
  const { label, items }: { label: string; items: () => MenuItem[] } = $props();
  let anchor: HTMLElement;
  let menu: MenuList;
  let point = $state<{ x: number; y: number }>();

  export function openAt(x: number, y: number): void {
    point = { x, y };
    flushSync();
    menu.showAt(anchor);
  }

  /** Takes the place of the browser's menu for a `contextmenu` event. */
  export function openAtPointer(event: MouseEvent): void {
    event.preventDefault();
    const open = (): void => openAt(event.clientX, event.clientY);
    // Releasing a button that is still down would dismiss the menu.
    if (event.buttons === 0) open();
    else addEventListener('pointerup', open, { once: true, capture: true });
  }
</script>

<span bind:this={anchor} style:left="{point?.x ?? 0}px" style:top="{point?.y ?? 0}px"></span>
<!-- Windows sends `contextmenu` when the Menu key is released, by when this menu has the focus. -->
<div role="none" oncontextmenu={(event) => event.preventDefault()}>
  <MenuList bind:this={menu} {label} items={point ? items() : []} />
</div>

<style>
  span {
    position: fixed;
  }

  div {
    display: contents;
  }
</style>
