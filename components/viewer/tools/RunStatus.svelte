<!-- A tool's progress with its Cancel button, or why it stopped. Removing it ends the job. -->
<script lang="ts">
  import { onDestroy } from 'svelte';
  import { t } from '../../../lib/platform/messages';
  import Banner from '../../ui/Banner.svelte';
  import Button from '../../ui/Button.svelte';
  import type { ToolRun } from './tool-run.svelte';

  const { run, onretry }: { run: ToolRun; onretry?: () => void } = $props();

  onDestroy(() => run.reset());
</script>

{#if run.failure}
  <Banner level="error" text={run.failure} />
{:else if run.phase === 'cancelled'}
  <Banner level="info" text={t('tools.cancelled')}>
    {#if onretry}<Button outlined label={t('tools.retry')} onclick={onretry} />{/if}
  </Banner>
{:else if run.phase === 'running'}
  <div class="running">
    <span role="status">{t('tools.working')}</span>
    {#if run.progress === undefined}
      <progress aria-label={t('tools.working')}></progress>
    {:else}
      <progress aria-label={t('tools.working')} value={run.progress}></progress>
    {/if}
    <Button outlined label={t('tools.cancel')} onclick={() => run.cancel()} />
  </div>
{/if}

<style>
  .running {
    display: flex;
    align-items: center;
    gap: 12px;
    padding-block: 6px;
    padding-inline: 14px;
    color: var(--muted);
  }
</style>
