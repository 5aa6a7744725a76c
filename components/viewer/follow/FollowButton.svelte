<script lang="ts">
  import ArrowDownToLine from '@lucide/svelte/icons/arrow-down-to-line';
  import { t } from '@/lib/i18n/messages';
  import Button from '@/components/ui/Button.svelte';
  import { bindCommand } from '../commands';
  import type { ViewerSession } from '../session.svelte';

  const { viewer }: { viewer: ViewerSession } = $props();
  const { label, disabled, checked, run } = $derived(bindCommand(viewer, 'follow'));
</script>

{#if !disabled && viewer.status.records > 1}
  <span>
    <Button
      {label}
      title={t('capture.followHelp')}
      icon={ArrowDownToLine}
      iconOnly="narrow"
      aria-pressed={checked}
      onclick={run}
    />
  </span>
{/if}

<style>
  span {
    margin-inline: 8px -8px;
  }
</style>
