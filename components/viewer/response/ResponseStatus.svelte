<script lang="ts">
  import { t } from '@/lib/i18n/messages';
  import type { ResponseSummary } from '@/lib/viewer/origin';
  import { describeStatus, describeTime, isFailure } from './wording';

  const { response }: { response: ResponseSummary } = $props();
  const title = $derived(t('response.status', { status: describeStatus(response) }));
</script>

<span class="status" class:failure={isFailure(response)} dir="ltr" {title}>
  {response.status}
  <span class="words">{response.statusText}</span>
</span>
{#if response.time !== undefined}
  <span title={t('response.time')}>{describeTime(response.time)}</span>
{/if}

<style>
  .status {
    overflow: hidden;
    max-inline-size: 32ch;
    text-overflow: ellipsis;
  }

  .failure {
    padding-inline: 6px;
    border-radius: 4px;
    outline: 1px solid transparent;
    background: var(--error);
    color: var(--background);
    font-weight: 600;
  }

  @container (max-width: 560px) {
    .words {
      display: none;
    }
  }
</style>
