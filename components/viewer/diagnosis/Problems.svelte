<!-- Under the banners: the diagnosis, whose list is loaded only when there is one. -->
<script lang="ts">
  import { untrack } from 'svelte';
  import { formatSize, t } from '@/lib/i18n/messages';
  import Banner from '@/components/ui/Banner.svelte';
  import type { ViewerSession } from '../session.svelte';
  import { DIAGNOSIS_LIMIT } from './diagnosis.svelte';

  /** In bytes. A smaller text is done before a line about it could be read. */
  const SLOW_SIZE = 5_000_000;

  const { viewer }: { viewer: ViewerSession } = $props();
  const { diagnosis, decoding, reading } = $derived(viewer.documents);
  const mark = $derived(diagnosis.mark);

  $effect(() => {
    if (mark !== undefined) untrack(() => viewer.view === 'raw' && viewer.text.refresh());
  });

  // The raw view may be of another document, which has a new viewer.
  $effect(() => {
    const ready = viewer.view === 'raw' && viewer.client === viewer.documents.client;
    if (!diagnosis.revealing || !ready || !viewer.status.complete || mark === undefined) return;
    diagnosis.revealing = false;
    untrack(() => viewer.text.revealByte(mark));
  });
</script>

{#if !decoding.repaired && viewer.status.problem?.code !== 'empty'}
  {#if diagnosis.findings.length > 0}
    {#await import('./FindingList.svelte') then { default: FindingList }}
      <FindingList {viewer} />
    {/await}
  {:else if diagnosis.tooLarge}
    <Banner level="info" text={t('diagnosis.large', { size: formatSize(DIAGNOSIS_LIMIT) })} />
  {:else if diagnosis.cause !== undefined}
    <Banner level="warning" text={t('diagnosis.failed', { cause: diagnosis.cause })} />
  {:else if diagnosis.busy && reading && reading.text.size > SLOW_SIZE}
    <Banner level="info" text={t('diagnosis.busy')} />
  {/if}
{/if}
