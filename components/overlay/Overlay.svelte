<script lang="ts">
  import HiddenHeading from '../ui/HiddenHeading.svelte';
  import { frame } from '../viewer/frame/frame.svelte';
  import Viewer from '../viewer/Viewer.svelte';
  import type { ViewerSession } from '../viewer/session.svelte';

  interface Props {
    viewer: ViewerSession;
    onFailure: (cause: unknown) => void;
  }

  const { viewer, onFailure }: Props = $props();
</script>

<!-- It would load a second font before the first rows. -->
{#if frame.parts}<HiddenHeading text={viewer.origin.fileName} />{/if}
<svelte:boundary onerror={onFailure}>
  <Viewer {viewer} />
</svelte:boundary>
