<script lang="ts">
  import type { LucideIcon } from '@lucide/svelte';
  import { untrack } from 'svelte';
  import ChevronsDownUp from '@lucide/svelte/icons/chevrons-down-up';
  import ChevronsUpDown from '@lucide/svelte/icons/chevrons-up-down';
  import Copy from '@lucide/svelte/icons/copy';
  import Download from '@lucide/svelte/icons/download';
  import Ellipsis from '@lucide/svelte/icons/ellipsis';
  import Funnel from '@lucide/svelte/icons/funnel';
  import ListTree from '@lucide/svelte/icons/list-tree';
  import Wrench from '@lucide/svelte/icons/wrench';
  import { t } from '@/lib/i18n/messages';
  import Button from '@/components/ui/Button.svelte';
  import Menu from '@/components/ui/Menu.svelte';
  import { bindCommand, menuItems } from '../commands';
  import type { Command } from '../commands/command';
  import { Overview } from '../response/overview.svelte';
  import SearchBox from '../search/SearchBox.svelte';
  import { VIEWS } from '../views';
  import type { View, ViewerSession } from '../session.svelte';

  const { viewer }: { viewer: ViewerSession } = $props();

  /** The widths below which a label gives way to its icon, or a control moves into the last menu. */
  const WIDTHS = { foldLabels: 1360, labels: 1080, queryLabel: 760, buttons: 640, copy: 480 };

  // State that is first made inside a derived value would not update it.
  const overview = untrack(() => viewer.part(Overview));
  let width = $state(Infinity);
  const narrow = $derived(width < WIDTHS.buttons);
  const folds = $derived(viewer.view === 'tree' && viewer.hasTree);
  const tabs = $derived.by(() => {
    const lasting = VIEWS.filter(({ isTool, offered }) => !isTool && offered?.(viewer) !== false);
    const tools = VIEWS.filter(({ id, isTool }) => isTool && (id === viewer.view || hasTab(id)));
    // Tools come last, so that no tab moves when one of them appears.
    return [...lasting, ...tools];
  });
  const more = $derived([
    ...(narrow && folds ? ['unfold-all', 'fold-all'].map((id) => bindCommand(viewer, id)) : []),
    ...(width < WIDTHS.copy ? menuItems(viewer, 'copy') : []),
    ...(narrow ? menuItems(viewer, 'save') : []),
    ...(narrow ? menuItems(viewer, 'tools') : []),
    ...menuItems(viewer, 'view'),
    ...menuItems(viewer, 'more'),
  ]);

  function hasTab(tool: View): boolean {
    // Where room is short, there is one tab for all tools.
    if (narrow && VIEWS.some(({ id, isTool }) => isTool && id === viewer.view)) return false;
    return tool === 'table' && viewer.hasTree && overview.hasRecords;
  }

  function iconOnlyBelow(labelWidth: number): 'always' | 'narrow' {
    return width < labelWidth ? 'always' : 'narrow';
  }

  /** A click on a button leaves the focus in the view, so that its keys keep working. */
  function onmousedown(event: MouseEvent): void {
    if (!(event.target as Element).closest('input, select')) event.preventDefault();
  }
</script>

{#snippet button(id: string, icon?: LucideIcon, labelWidth = 0)}
  {@const { label, shortcut = '', disabled, run } = bindCommand(viewer, id)}
  <Button
    {label}
    {icon}
    {disabled}
    iconOnly={icon && iconOnlyBelow(labelWidth)}
    title={shortcut ? t('viewer.withShortcut', { label, shortcut }) : label}
    aria-pressed={icon ? undefined : id === `show-${viewer.view}`}
    onclick={run}
  />
{/snippet}

{#snippet menu(id: Command['menu'], label: string, icon: LucideIcon, labelWidth = WIDTHS.labels)}
  <Menu {label} {icon} iconOnly={iconOnlyBelow(labelWidth)} items={menuItems(viewer, id)} />
{/snippet}

<div class="toolbar" role="presentation" bind:clientWidth={width} {onmousedown}>
  <div class="views" role="group" aria-label={t('viewer.views')}>
    {#each tabs as { id } (id)}
      {@render button(`show-${id}`)}
    {/each}
  </div>
  {#if !narrow && folds}
    {@render button('unfold-all', ChevronsUpDown, WIDTHS.foldLabels)}
    {@render button('fold-all', ChevronsDownUp, WIDTHS.foldLabels)}
    {@render menu('depth', t('viewer.depth'), ListTree, WIDTHS.foldLabels)}
  {/if}
  {#if viewer.hasTree}{@render button('query', Funnel, WIDTHS.queryLabel)}{/if}
  {#if !narrow}{@render menu('tools', t('tools.menu'), Wrench)}{/if}
  <SearchBox {viewer} />
  {#if width >= WIDTHS.copy}{@render menu('copy', t('viewer.copy'), Copy)}{/if}
  {#if !narrow}{@render menu('save', t('viewer.save'), Download)}{/if}
  <Menu label={t('commands.more')} icon={Ellipsis} iconOnly="always" items={more} />
</div>

<style>
  .toolbar {
    display: flex;
    flex: none;
    align-items: center;
    gap: 2px;
    block-size: var(--toolbar-height);
    padding-inline: 8px;
    border-block-end: 1px solid var(--border);
    background: var(--surface);
  }

  .views {
    display: flex;
    min-inline-size: 0;
    margin-inline-end: auto;
    border-radius: var(--radius);
    background: var(--hover);
  }

  /* The toolbar never wraps. Where room is short, the tabs that are not chosen are shortened. */
  .toolbar .views :global(button) {
    flex: 0 100 auto;
    min-inline-size: 30px;
  }

  .toolbar .views :global(button[aria-pressed='true']) {
    flex-shrink: 1;
  }

  .views :global(button span) {
    overflow: hidden;
    text-overflow: ellipsis;
  }

  @container (max-width: 480px) {
    .toolbar .views :global(button) {
      padding-inline: 5px;
    }
  }
</style>
