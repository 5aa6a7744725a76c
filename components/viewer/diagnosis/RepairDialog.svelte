<!-- Works out a repair and shows what it would change. Closing it ends the job. -->
<script lang="ts">
  import { onMount } from 'svelte';
  import { runJob } from '../../../lib/engine/jobs/client';
  import type { RepairResult } from '../../../lib/engine/jobs/repair';
  import { formatSize, t } from '../../../lib/platform/messages';
  import { REPAIR_LIMIT } from '../../../lib/tools/repair/limits';
  import Banner from '../../ui/Banner.svelte';
  import Button from '../../ui/Button.svelte';
  import Dialog from '../../ui/Dialog.svelte';
  import ChangeList from './ChangeList.svelte';
  import ExcerptText from './ExcerptText.svelte';
  import { fixOf, sentenceOf } from './wording';

  interface Props {
    text: Blob;
    onapply: (json: Blob) => void;
    onclose: () => void;
  }

  const { text, onapply, onclose }: Props = $props();
  const tooLarge = $derived(text.size > REPAIR_LIMIT);
  let result = $state.raw<RepairResult>();

  onMount(() => {
    if (tooLarge) return;
    const job = new AbortController();
    runJob('repair', { text }, { signal: job.signal }).then(
      (found) => (result = found),
      ({ message }: Error) => (result = { cause: message }),
    );
    return () => job.abort();
  });

  function apply(json: Blob): void {
    onapply(json);
    onclose();
  }
</script>

<Dialog title={t('repair.title')} {onclose}>
  {#if tooLarge}
    {@const sizes = { limit: formatSize(REPAIR_LIMIT), size: formatSize(text.size) }}
    <Banner level="error" heading={t('repair.refused')} text={t('repair.large', sizes)} />
  {:else if !result}
    <p role="status">{t('repair.busy')}</p>
  {:else if 'json' in result}
    <p role="status">{t('repair.summary', { count: result.total })}</p>
    <ChangeList list={result} />
  {:else}
    {@const { obstacle, cause } = result}
    {@const place = obstacle && { line: obstacle.line, column: obstacle.column }}
    <Banner
      level="error"
      heading={t('repair.refused')}
      text={obstacle
        ? `${t('diagnosis.place', place)}: ${sentenceOf(obstacle)} ${fixOf(obstacle)}`
        : ''}
    />
    {#if obstacle}<p><ExcerptText excerpt={obstacle.excerpt} tone="error" /></p>{/if}
    {#if cause}<p>{t('repair.cause', { cause })}</p>{/if}
  {/if}
  <div class="actions">
    <Button label={t('repair.cancel')} onclick={onclose} />
    {#if result && 'json' in result}
      {@const { json } = result}
      <Button outlined label={t('repair.apply')} onclick={() => apply(json)} />
    {/if}
  </div>
</Dialog>

<style>
  p {
    margin-block: 10px;
    margin-inline: 14px;
  }

  .actions {
    position: sticky;
    inset-block-end: 0;
    display: flex;
    justify-content: end;
    gap: 6px;
    padding-block: 8px;
    padding-inline: 14px;
    border-block-start: 1px solid var(--border);
    background: var(--background);
  }
</style>
