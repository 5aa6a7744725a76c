<!-- Under the banners: the diagnosis, whose list is loaded only when there is one. -->
<script lang="ts">
  import { formatSize, t } from '@/lib/i18n/messages';
  import Banner from '@/components/ui/Banner.svelte';
  import type { ViewerSession } from '../session.svelte';
  import { Diagnosis, DIAGNOSIS_LIMIT } from './diagnosis.svelte';

  const { viewer }: { viewer: ViewerSession } = $props();
  const diagnosis = $derived(viewer.part(Diagnosis));
</script>

{#if !viewer.layers.repaired && viewer.status.problem?.code !== 'empty'}
  {#if diagnosis.findings.length > 0}
    {#await import('./FindingList.svelte') then { default: FindingList }}
      <FindingList {viewer} />
    {/await}
  {:else if diagnosis.tooLarge}
    <Banner level="info" text={t('diagnosis.large', { size: formatSize(DIAGNOSIS_LIMIT) })} />
  {:else if diagnosis.run.cause !== undefined}
    <Banner level="warning" text={t('diagnosis.failed', { cause: diagnosis.run.cause })} />
  {:else if diagnosis.run.isSlow}
    <Banner level="info" text={t('diagnosis.busy')} />
  {/if}
{/if}
