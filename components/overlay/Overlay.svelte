<script lang="ts">
  import { fileNameOf } from '@/lib/capture/response';
  import HiddenHeading from '../ui/HiddenHeading.svelte';
  import Viewer from '../viewer/Viewer.svelte';
  import type { OverlayState } from './state.svelte';

  interface Props {
    overlay: OverlayState;
    onFailure: (cause: unknown) => void;
  }

  const { overlay, onFailure }: Props = $props();
</script>

<HiddenHeading text={fileNameOf(location.href)} />
<svelte:boundary onerror={onFailure}>
  <Viewer
    client={overlay.client}
    expectedSize={overlay.expectedSize}
    exchange={overlay.exchange}
    hints={overlay.hints}
    notices={overlay.notices}
    fileName={fileNameOf(location.href)}
    baseUrl={location.protocol === 'file:' ? undefined : location.href}
    ownsPage
  />
</svelte:boundary>
