<script lang="ts">
  import { navigationTiming } from '@/lib/capture/reader';
  import { formatSize, t } from '@/lib/i18n/messages';
  import HeadersView from '@/components/network/HeadersView.svelte';
  import Banner from '@/components/ui/Banner.svelte';
  import type { ViewerSession } from '../session.svelte';
  import { measuresOf, withHiddenMarked } from './details';

  const { viewer }: { viewer: ViewerSession } = $props();
  const details = $derived([
    { name: t('network.column.size'), value: formatSize(viewer.status.received) },
    ...measuresOf(navigationTiming()),
  ]);
</script>

{#await viewer.origin.exchange then exchange}
  {#if exchange}
    {@const headers = [...exchange.requestHeaders, ...exchange.responseHeaders]}
    <HeadersView
      request={withHiddenMarked(exchange)}
      {details}
      note={headers.some(({ value }) => value === undefined) ? t('headers.hiddenNote') : undefined}
      takesFocus={viewer.wantsFocus}
    />
  {:else}
    <Banner level="info" text={t('headers.unknown')} />
  {/if}
{/await}
