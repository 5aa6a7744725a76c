<script lang="ts">
  import ArrowDownToLine from '@lucide/svelte/icons/arrow-down-to-line';
  import { untrack } from 'svelte';
  import { t } from '@/lib/i18n/messages';
  import Button from '@/components/ui/Button.svelte';
  import { bindCommand } from '../commands';
  import type { ViewerSession } from '../session.svelte';

  const { viewer }: { viewer: ViewerSession } = $props();
  const { follow, tree } = $derived(viewer);
  const { label, disabled, run } = $derived(bindCommand(viewer, 'follow'));

  $effect(() => {
    if (!follow.on) return;
    void [tree.list.page, tree.list.viewport?.progress, tree.complete];
    untrack(() => follow.keepUp(tree));
  });
</script>

{#if !disabled && viewer.status.records > 1}
  <span>
    <Button
      {label}
      title={t('capture.followHelp')}
      icon={ArrowDownToLine}
      iconOnly="narrow"
      aria-pressed={follow.on}
      onclick={run}
    />
  </span>
{/if}

<style>
  span {
    margin-inline: 8px -8px;
  }
</style>
