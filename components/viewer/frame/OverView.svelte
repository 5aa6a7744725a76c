<!-- What lies over every view: the row's menu, the selection across rows, and the toast. -->
<script lang="ts">
  import { onMount, untrack } from 'svelte';
  import { followSelection } from '../output/follow-selection.svelte';
  import { followPrinting } from '../output/printing';
  import type { ViewerSession } from '../session.svelte';
  import RowMenu from '../tree/RowMenu.svelte';
  import Toast from '@/components/ui/Toast.svelte';

  const { viewer, root }: { viewer: ViewerSession; root: HTMLElement } = $props();

  untrack(() => followSelection(viewer, root));
  onMount(() => followPrinting(viewer));
</script>

<RowMenu {viewer} />
<Toast toast={viewer.toasts.latest} />
