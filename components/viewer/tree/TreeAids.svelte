<!-- What a tree gains after its first paint, other than in its rows. -->
<script lang="ts">
  import { onMount, untrack } from 'svelte';
  import BackButton from '../navigation/BackButton.svelte';
  import type { ViewerSession } from '../session.svelte';
  import { foldScalar } from './row-aids';
  import { SummaryRoom } from './summary-room.svelte';

  const { viewer }: { viewer: ViewerSession } = $props();
  const room = untrack(() => viewer.part(SummaryRoom));

  onMount(() => {
    viewer.tree.foldScalar = (row, folded): Promise<boolean> => foldScalar(viewer, row, folded);
  });
</script>

<div class="measures" bind:clientWidth={room.width}><div bind:clientWidth={room.gauge}></div></div>
<BackButton {viewer} />

<style>
  .measures {
    position: absolute;
    inset-inline: 0;
    inset-block-start: 0;
    overflow: hidden;
    font: var(--size-code) var(--font-code);
  }

  .measures > div {
    inline-size: 100ch;
  }
</style>
