<script lang="ts">
  import type { LucideIcon } from '@lucide/svelte';
  import ChevronsDownUp from '@lucide/svelte/icons/chevrons-down-up';
  import ChevronsUpDown from '@lucide/svelte/icons/chevrons-up-down';
  import Copy from '@lucide/svelte/icons/copy';
  import Download from '@lucide/svelte/icons/download';
  import ListTree from '@lucide/svelte/icons/list-tree';
  import { t } from '../../lib/platform/messages';
  import Button from '../ui/Button.svelte';
  import Menu from '../ui/Menu.svelte';
  import { bindCommand, menuItems } from './commands';
  import type { ViewerState } from './viewer-state.svelte';

  const { viewer }: { viewer: ViewerState } = $props();
</script>

{#snippet button(id: string, icon?: LucideIcon, pressed?: boolean)}
  {@const { label, shortcut = '', disabled, run } = bindCommand(viewer, id)}
  <Button
    {label}
    {icon}
    {disabled}
    iconOnly={icon && 'narrow'}
    title={t('viewer.withShortcut', { label, shortcut })}
    aria-pressed={pressed}
    onclick={run}
  />
{/snippet}

<!-- A click leaves the focus in the view, so that its keys keep working. -->
<div class="toolbar" role="presentation" onmousedown={(event) => event.preventDefault()}>
  <div class="views" role="group" aria-label={t('viewer.views')}>
    {@render button('show-tree', undefined, viewer.view === 'tree')}
    {@render button('show-raw', undefined, viewer.view === 'raw')}
  </div>
  {@render button('unfold-all', ChevronsUpDown)}
  {@render button('fold-all', ChevronsDownUp)}
  <Menu label={t('viewer.depth')} icon={ListTree} items={menuItems(viewer, 'depth')} />
  <span class="space"></span>
  <Menu label={t('viewer.copy')} icon={Copy} items={menuItems(viewer, 'copy')} />
  <Menu label={t('viewer.save')} icon={Download} items={menuItems(viewer, 'save')} />
</div>

<style>
  .toolbar {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 2px;
    padding-block: 5px;
    padding-inline: 8px;
    border-block-end: 1px solid var(--border);
    background: var(--surface);
  }

  .views {
    display: flex;
    margin-inline-end: 10px;
    border-radius: var(--radius);
    background: var(--hover);
  }

  .space {
    flex: 1;
  }
</style>
