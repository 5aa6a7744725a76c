<script lang="ts">
  import ChevronDown from '@lucide/svelte/icons/chevron-down';
  import ChevronRight from '@lucide/svelte/icons/chevron-right';
  import ListTree from '@lucide/svelte/icons/list-tree';
  import Wrench from '@lucide/svelte/icons/wrench';
  import { onMount } from 'svelte';
  import { MAX_FINDINGS, MAX_WARNINGS } from '@/lib/decode/finding';
  import { t } from '@/lib/i18n/messages';
  import Button from '@/components/ui/Button.svelte';
  import { bindCommand } from '../commands';
  import type { ViewerSession } from '../session.svelte';
  import FindingRow from './FindingRow.svelte';
  import { summaryOf } from './wording';
  import { Diagnosis } from './diagnosis.svelte';

  /** More notes than this wait behind their summary, as the document itself could be read. */
  const FEW_NOTES = 4;

  const { viewer }: { viewer: ViewerSession } = $props();
  const diagnosis = $derived(viewer.part(Diagnosis));
  const { findings } = $derived(diagnosis);
  const isShownAbove = $derived(findings[0]?.code === 'stray-text');
  const expanded = $derived(
    diagnosis.expanded ??
      ((findings.length <= FEW_NOTES && !isShownAbove) ||
        findings.some(({ severity }) => severity !== 'note')),
  );
  const duplicates = $derived(findings.filter(({ code }) => code === 'duplicate-key').length);

  // The list takes its room from the view, where it may have pushed the mark out of sight.
  onMount(() => {
    const { firstError } = diagnosis;
    if (firstError && viewer.view === 'raw') viewer.text.revealByte(firstError.start);
  });
</script>

<section aria-label={t('diagnosis.title')}>
  <div class="bar">
    <Button
      label={summaryOf(findings)}
      icon={expanded ? ChevronDown : ChevronRight}
      aria-expanded={expanded}
      onclick={() => (diagnosis.expanded = !expanded)}
    />
    <span class="space"></span>
    {#if diagnosis.firstError && viewer.hasTree && viewer.view === 'raw'}
      <Button
        label={t('diagnosis.browse')}
        icon={ListTree}
        iconOnly="narrow"
        onclick={() => viewer.show('tree')}
      />
    {/if}
    {#if diagnosis.offersRepair}
      {@const { label, run } = bindCommand(viewer, 'repair')}
      <Button outlined {label} icon={Wrench} onclick={run} />
    {/if}
  </div>
  {#if expanded}
    <!-- Without buttons in it, the list itself must take the focus to be scrolled by keys. -->
    <!-- svelte-ignore a11y_no_noninteractive_tabindex -->
    <ol tabindex={findings[0]?.line ? undefined : 0}>
      {#each findings as finding (finding)}<FindingRow
          {finding}
          reveal={(offset) => diagnosis.reveal(offset)}
        />{/each}
    </ol>
    {#if findings.length >= MAX_FINDINGS || duplicates >= MAX_WARNINGS}
      <p>{t('diagnosis.capped', { limit: MAX_FINDINGS, warnings: MAX_WARNINGS })}</p>
    {/if}
  {/if}
</section>

<style>
  section {
    border-block-end: 1px solid var(--border);
    background: var(--surface);
  }

  .bar {
    display: flex;
    flex-wrap: wrap;
    gap: 4px;
    padding-block: 4px;
    padding-inline: 6px 8px;
  }

  .space {
    flex: 1;
  }

  ol {
    overflow: auto;
    max-block-size: clamp(56px, 50vh - 140px, 260px);
    margin: 0;
    padding: 0;
    list-style: none;
  }

  p {
    margin: 0;
    padding-block: 4px;
    padding-inline: 14px;
    color: var(--muted);
    font-size: var(--size-small);
  }

  @media print {
    section {
      display: none;
    }
  }
</style>
