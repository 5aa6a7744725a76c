<script lang="ts">
  import type { LucideIcon } from '@lucide/svelte';
  import ChevronsDownUp from '@lucide/svelte/icons/chevrons-down-up';
  import ChevronsUpDown from '@lucide/svelte/icons/chevrons-up-down';
  import Copy from '@lucide/svelte/icons/copy';
  import Download from '@lucide/svelte/icons/download';
  import Ellipsis from '@lucide/svelte/icons/ellipsis';
  import ListTree from '@lucide/svelte/icons/list-tree';
  import Wrench from '@lucide/svelte/icons/wrench';
  import { t } from '@/lib/i18n/messages';
  import Button from '@/components/ui/Button.svelte';
  import Menu from '@/components/ui/Menu.svelte';
  import { bindCommand, menuItems } from '../commands';
  import SearchBox from '../search/SearchBox.svelte';
  import { VIEWS } from '../views';
  import type { ViewerSession } from '../session.svelte';

  const { viewer }: { viewer: ViewerSession } = $props();

  /** Below these widths, labels give way to icons, and then buttons move into the last menu. */
  const LABELS_WIDTH = 1080;
  const BUTTONS_WIDTH = 640;

  let width = $state(0);
  const narrow = $derived(width > 0 && width < BUTTONS_WIDTH);
  const iconOnly = $derived(width > 0 && width < LABELS_WIDTH ? 'always' : 'narrow');
  const tabs = $derived(
    VIEWS.filter(({ id, isTool, offered }) =>
      isTool ? id === viewer.view : offered?.(viewer) !== false,
    ),
  );
  const more = $derived([
    ...(narrow ? ['unfold-all', 'fold-all'].map((id) => bindCommand(viewer, id)) : []),
    ...(narrow ? menuItems(viewer, 'save') : []),
    ...(narrow ? menuItems(viewer, 'tools') : []),
    ...menuItems(viewer, 'view'),
    ...menuItems(viewer, 'more'),
  ]);

  /** A click on a button leaves the focus in the view, so that its keys keep working. */
  function onmousedown(event: MouseEvent): void {
    if (!(event.target as Element).closest('input, select')) event.preventDefault();
  }
</script>

{#snippet button(id: string, icon?: LucideIcon, pressed?: boolean)}
  {@const { label, shortcut = '', disabled, run } = bindCommand(viewer, id)}
  <Button
    {label}
    {icon}
    {disabled}
    iconOnly={icon && iconOnly}
    title={shortcut ? t('viewer.withShortcut', { label, shortcut }) : label}
    aria-pressed={pressed}
    onclick={run}
  />
{/snippet}

<div class="toolbar" role="presentation" bind:clientWidth={width} {onmousedown}>
  <div class="views" role="group" aria-label={t('viewer.views')}>
    {#each tabs as { id } (id)}
      {@render button(`show-${id}`, undefined, viewer.view === id)}
    {/each}
  </div>
  {#if !narrow}
    {@render button('unfold-all', ChevronsUpDown)}
    {@render button('fold-all', ChevronsDownUp)}
    <Menu label={t('viewer.depth')} icon={ListTree} {iconOnly} items={menuItems(viewer, 'depth')} />
    <Menu label={t('tools.menu')} icon={Wrench} {iconOnly} items={menuItems(viewer, 'tools')} />
  {/if}
  <div class="end">
    <SearchBox {viewer} />
    <Menu label={t('viewer.copy')} icon={Copy} {iconOnly} items={menuItems(viewer, 'copy')} />
    {#if !narrow}
      <Menu label={t('viewer.save')} icon={Download} {iconOnly} items={menuItems(viewer, 'save')} />
    {/if}
    <Menu label={t('commands.more')} icon={Ellipsis} iconOnly="always" items={more} />
  </div>
</div>

<style>
  .toolbar {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 5px 2px;
    min-block-size: var(--toolbar-height);
    padding-block: 5px;
    padding-inline: 8px;
    border-block-end: 1px solid var(--border);
    background: var(--surface);
  }

  .views {
    display: flex;
    margin-inline-end: 6px;
    border-radius: var(--radius);
    background: var(--hover);
  }

  /* Moves to a line of its own when the tabs leave the search box too little room. */
  .end {
    display: flex;
    align-items: center;
    justify-content: end;
    gap: 2px;
    flex: 1;
  }
</style>
