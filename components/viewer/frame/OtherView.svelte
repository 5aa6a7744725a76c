<!-- Whatever is shown in place of the tree. -->
<script lang="ts">
  import { t } from '@/lib/i18n/messages';
  import Banner from '@/components/ui/Banner.svelte';
  import { describeStatus } from '../response/wording';
  import type { ViewerSession } from '../session.svelte';
  import { VIEWS } from '../views';

  const { viewer }: { viewer: ViewerSession } = $props();
  const Content = $derived(VIEWS.find(({ id }) => id === viewer.view)?.load?.());

  function describeBlank({ status, origin: { response } }: ViewerSession): string {
    if (status.received > 0) return t('viewer.blankBody');
    if (!response) return t('problem.empty');
    return t('response.noBody', { status: describeStatus(response) });
  }
</script>

{#if viewer.status.problem?.code === 'empty' && viewer.view !== 'headers'}
  <p role="status">{describeBlank(viewer)}</p>
{:else if Content instanceof Promise}
  {#await Content then loaded}
    <loaded.default {viewer} />
  {:catch error}
    <Banner level="error" text={t('viewer.commandFailed', { cause: String(error) })} />
  {/await}
{:else}
  <Content {viewer} />
{/if}

<style>
  p {
    display: grid;
    place-content: center;
    block-size: 100%;
    margin: 0;
    color: var(--muted);
  }
</style>
