<script lang="ts">
  import type { Snippet } from 'svelte';
  import { preferences } from '@/components/ui/preferences.svelte';
  import type { ViewerSession } from '../session.svelte';
  import { frame } from '../frame/frame.svelte';

  const LEAST_WIDTH = 640;

  const { viewer, children }: { viewer: ViewerSession; children: Snippet } = $props();
  let width = $state(0);
  let height = $state(0);
  const { page, viewport } = $derived(viewer.tree.list);
  const overflows = $derived(page.total * (viewport?.lineHeight ?? 0) > height);
  const shown = $derived(
    preferences.current.minimap && viewer.view === 'tree' && width >= LEAST_WIDTH && overflows,
  );
</script>

<div
  class:shown
  dir={shown ? 'ltr' : undefined}
  bind:offsetWidth={width}
  bind:offsetHeight={height}
>
  {@render children()}
  {#if shown && frame.parts}<frame.parts.Minimap {viewer} />{/if}
</div>

<style>
  div {
    box-sizing: border-box;
    block-size: 100%;
  }

  .shown {
    padding-inline-end: 65px;
  }
</style>
