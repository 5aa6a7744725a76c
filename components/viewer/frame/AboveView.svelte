<script lang="ts">
  import SearchBar from '../search/SearchBar.svelte';
  import type { ViewerSession } from '../session.svelte';
  import Banners from './Banners.svelte';
  import Toolbar from './Toolbar.svelte';

  const { viewer }: { viewer: ViewerSession } = $props();
</script>

<Toolbar {viewer} />
{#if viewer.bar}<viewer.bar {viewer} />{/if}
<SearchBar {viewer} />
<Banners {viewer} />
