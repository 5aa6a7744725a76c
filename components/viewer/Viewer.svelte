<!-- Shows one document, on any surface. -->
<script lang="ts">
  import Theme from '../ui/Theme.svelte';
  import DocumentView from './DocumentView.svelte';
  import type { ViewerProps } from './props';

  const props: ViewerProps = $props();
  const client = $derived(props.client);
</script>

<Theme scheme={props.scheme} customizable>
  {#key client}
    <DocumentView {...props} />
  {/key}
</Theme>
