<!-- Works out a repair and shows what it would change. Closing it ends the job. -->
<script lang="ts">
  import { onMount } from 'svelte';
  import type { RepairResult } from '@/lib/engine/jobs/repair';
  import { formatSize, t } from '@/lib/i18n/messages';
  import { REPAIR_LIMIT } from '@/lib/tools/repair/limits';
  import Banner from '@/components/ui/Banner.svelte';
  import Button from '@/components/ui/Button.svelte';
  import Dialog from '@/components/ui/Dialog.svelte';
  import { ModelRun } from '../model/model-run.svelte';
  import ModelButton from '../model/ModelButton.svelte';
  import ChangeList from './ChangeList.svelte';
  import ExcerptText from './ExcerptText.svelte';
  import { suggestRepair, type Suggestion } from './suggest';
  import { fixOf, sentenceOf } from './wording';
  import { JobRun } from '@/components/ui/job-run.svelte';

  interface Props {
    text: Blob;
    onapply: (json: Blob) => void;
    onclose: () => void;
  }

  const { text, onapply, onclose }: Props = $props();
  const tooLarge = $derived(text.size > REPAIR_LIMIT);
  const run = new JobRun();
  const model = new ModelRun();
  let byRules = $state.raw<RepairResult>();
  let suggestion = $state.raw<Suggestion>();
  let keepsLastNumber = $state(false);
  const result = $derived(suggestion ?? byRules);

  onMount(() => {
    if (!tooLarge) void repair();
    return () => run.reset();
  });

  async function repair(): Promise<void> {
    byRules = (await run.start('repair', { text, keepsLastNumber })) ?? { cause: run.cause };
  }

  async function toggleLastNumber(): Promise<void> {
    keepsLastNumber = !keepsLastNumber;
    await repair();
  }

  async function suggest(): Promise<void> {
    suggestion = (await suggestRepair(model, text)) ?? suggestion;
  }

  function apply(json: Blob): void {
    onapply(json);
    onclose();
  }
</script>

<Dialog title={t('repair.title')} {onclose}>
  {#if byRules}
    <div class="model"><ModelButton {model} label={t('model.repair')} onask={suggest} /></div>
  {/if}
  {#if suggestion}
    <Banner level="warning" heading={t('model.suggested')} text={t('model.checked')}>
      <Button label={t('model.discard')} onclick={() => (suggestion = undefined)} />
    </Banner>
  {/if}
  {#if tooLarge}
    {@const sizes = { limit: formatSize(REPAIR_LIMIT), size: formatSize(text.size) }}
    <Banner level="error" heading={t('repair.refused')} text={t('repair.large', sizes)} />
  {:else if !result}
    <p role="status">{t('repair.busy')}</p>
  {:else if 'json' in result}
    {#if result.isUnescaped}<Banner level="info" text={t('repair.unescaped')} />{/if}
    {#if result.isLog}<Banner level="info" text={t('repair.log')} />{/if}
    {#if result.lastNumber}
      <Banner level="warning" text={t('repair.lastNumber', { number: result.lastNumber })}>
        <Button
          outlined
          label={t(keepsLastNumber ? 'repair.dropNumber' : 'repair.keepNumber')}
          onclick={toggleLastNumber}
        />
      </Banner>
    {/if}
    {#if result.total > 0 || !(result.isUnescaped || result.isLog)}
      <p role="status">{t('repair.summary', { count: result.total })}</p>
      <ChangeList list={result} />
    {/if}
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
      {@const label = t(suggestion ? 'model.apply' : 'repair.apply')}
      <Button outlined {label} onclick={() => apply(json)} />
    {/if}
  </div>
</Dialog>

<style>
  p {
    margin-block: 10px;
    margin-inline: 14px;
  }

  .model {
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
