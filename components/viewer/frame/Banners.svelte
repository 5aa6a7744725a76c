<script lang="ts">
  import { untrack } from 'svelte';
  import { MAX_DEPTH } from '@/lib/document/problem';
  import { formatSize, t } from '@/lib/i18n/messages';
  import { isOrphaned } from '@/lib/browser/orphaned';
  import Banner from '@/components/ui/Banner.svelte';
  import Button from '@/components/ui/Button.svelte';
  import { bindCommand } from '../commands';
  import Problems from '../diagnosis/Problems.svelte';
  import { sentenceOf } from '../diagnosis/wording';
  import { ModelOffer } from '../join/model-offer.svelte';
  import ReadingBanners from '../reading/ReadingBanners.svelte';
  import type { ViewerSession } from '../session.svelte';
  import { Diagnosis } from '../diagnosis/diagnosis.svelte';

  const { viewer }: { viewer: ViewerSession } = $props();
  const { problem, failure, paused, bytes, received } = $derived(viewer.status);
  const diagnosis = $derived(viewer.part(Diagnosis));
  // State that is first made inside a derived value would not update it.
  untrack(() => viewer.part(ModelOffer));
  const joinAnswer = $derived(bindCommand(viewer, 'join-answer'));
  const inRaw = $derived(viewer.view === 'raw');
  const { keyOrder, formatting, sorted, formatted } = $derived(viewer.layers);
  /** How what is shown differs from the source. */
  const rewriting = $derived(inRaw ? formatting && 'formatted' : keyOrder !== 'source' && keyOrder);

  function showOriginal(): void {
    viewer.stack.sort('source');
    viewer.stack.format(undefined);
    viewer.show(viewer.view);
  }
</script>

{#snippet save()}
  {@const { label, run } = bindCommand(viewer, 'save-body')}
  <Button outlined {label} onclick={run} />
{/snippet}

{#each viewer.origin.notices ?? [] as { id, level, text, action } (id)}
  <Banner {level} {text}>
    {#if action}<Button outlined label={action.label} onclick={() => action.run()} />{/if}
  </Banner>
{/each}

{#if rewriting}
  {@const isMade = inRaw ? formatted : sorted}
  <Banner level="info" text={isMade ? t(`output.shown.${rewriting}`) : t('viewer.formatting')}>
    <Button outlined label={t('output.showOriginal')} onclick={showOriginal} />
  </Banner>
{/if}

{#if paused && failure === undefined}
  <Banner
    level="warning"
    text={t('viewer.stopped', { size: formatSize(bytes), expected: formatSize(received) })}
  >
    <Button
      outlined
      label={t('viewer.resumeIndexing')}
      onclick={() => viewer.document.setPaused(false)}
    />
  </Banner>
{/if}

<ReadingBanners {viewer} />

{#if !joinAnswer.disabled && viewer.view === 'tree'}
  <Banner level="info" text={t('join.offer')}>
    <Button outlined label={joinAnswer.label} onclick={joinAnswer.run} />
  </Banner>
{/if}

{#if failure !== undefined}
  <Banner
    level="error"
    heading={t('problem.failureHeading')}
    text={isOrphaned() ? t('problem.orphaned') : t('problem.failure', { cause: failure })}
  >
    {@render save()}
  </Banner>
{:else if problem && problem.code !== 'empty' && !viewer.layers.reading?.failure}
  {@const { code } = problem}
  {@const diagnosed = code === 'too-deep' ? undefined : diagnosis.firstError}
  {@const { line, column } = diagnosed ?? problem}
  <Banner
    level="error"
    heading={t(code === 'too-deep' ? 'problem.refusal' : 'problem.heading', { line, column })}
    text={diagnosed ? sentenceOf(diagnosed) : t(`problem.${code}`, { limit: MAX_DEPTH })}
  >
    <Button outlined label={t('problem.showPlace')} onclick={() => diagnosis.reveal()} />
    {#if code === 'too-deep'}{@render save()}{/if}
  </Banner>
{/if}

<Problems {viewer} />
