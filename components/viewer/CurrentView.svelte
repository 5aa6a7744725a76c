<script lang="ts">
  import { t } from '@/lib/i18n/messages';
  import Banner from '../ui/Banner.svelte';
  import { VIEWS } from './views';
  import type { ViewerSession } from './session.svelte';

  const { viewer }: { viewer: ViewerSession } = $props();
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
