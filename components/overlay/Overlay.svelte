<script lang="ts">
  import HiddenHeading from '../ui/HiddenHeading.svelte';
  import Viewer from '../viewer/Viewer.svelte';
  import type { ViewerSession } from '../viewer/session.svelte';

  interface Props {
    viewer: ViewerSession;
    onFailure: (cause: unknown) => void;
  }

  const { viewer, onFailure }: Props = $props();
</script>

<HiddenHeading text={viewer.origin.fileName} />
<svelte:boundary onerror={onFailure}>
  <Viewer {viewer} />
</svelte:boundary>
