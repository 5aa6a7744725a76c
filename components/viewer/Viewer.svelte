<!-- Shows one document. It must be inside a Theme. -->
<script lang="ts">
  import DocumentView from './DocumentView.svelte';
  import type { ViewerProps } from './props';

  const props: ViewerProps = $props();
  const client = $derived(props.client);
</script>

{#key client}
  <DocumentView {...props} />
{/key}
