<!-- A tool's progress with its Cancel button, or why it stopped. Removing it ends the job. -->
<script lang="ts">
  import { onDestroy } from 'svelte';
  import { t } from '@/lib/i18n/messages';
  import Banner from './Banner.svelte';
  import Button from './Button.svelte';
  import type { JobRun } from './job-run.svelte';

  interface Props {
    run: JobRun;
    onretry?: () => void;
    /** The Cancel button goes once it is pressed, so the focus needs another place. */
    oncancel?: () => void;
  }

  const { run, onretry, oncancel }: Props = $props();

  function cancel(): void {
    run.cancel();
    oncancel?.();
  }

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
    <Button outlined label={t('tools.cancel')} onclick={cancel} />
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
