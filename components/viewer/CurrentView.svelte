<script lang="ts">
  import { t } from '../../lib/platform/messages';
  import Banner from '../ui/Banner.svelte';
  import { VIEWS } from './view-table';
  import type { ViewerState } from './viewer-state.svelte';

  const { viewer }: { viewer: ViewerState } = $props();
  const Content = $derived(VIEWS.find(({ id }) => id === viewer.view)?.load());
</script>

{#if Content instanceof Promise}
  {#await Content then loaded}
    <loaded.default {viewer} />
  {:catch error}
    <Banner level="error" text={t('viewer.commandFailed', { cause: String(error) })} />
  {/await}
{:else}
  <Content {viewer} />
{/if}
