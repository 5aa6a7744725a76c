<!-- A body in the shared viewer, for as long as it is on screen. -->
<script lang="ts">
  import type { DocumentClient } from '@/lib/engine/client';
  import type { ViewerProps } from '../viewer/props';
  import Viewer from '../viewer/Viewer.svelte';
  import { documentOf } from '@/lib/engine/connect';

  const { body, reveal, hints, ...rest }: { body: Blob } & Omit<ViewerProps, 'client'> = $props();
  /** Holding an arrow key passes many requests: only where it rests is a document opened. */
  const REST_MS = 40;
  const wanted = $derived(body);
  let shown = $state.raw<{ body: Blob; client: DocumentClient; hints: typeof hints }>();

  $effect(() => {
    const body = wanted;
    const timer = setTimeout(() => (shown = { body, hints, client: documentOf(body) }), REST_MS);
    return () => clearTimeout(timer);
  });

  $effect(() => {
    const client = shown?.client;
    return () => client?.close();
  });
</script>

{#if shown}
  <Viewer
    {...rest}
    client={shown.client}
    hints={shown.hints}
    reveal={shown.body === wanted ? reveal : undefined}
  />
{/if}
