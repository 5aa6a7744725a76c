<!-- Shows one document, on any surface. -->
<script lang="ts">
  import Theme from '../ui/Theme.svelte';
  import DocumentView from './DocumentView.svelte';
  import { DerivedDocuments } from './output/derived-documents.svelte';
  import type { ViewerProps } from './props';

  const props: ViewerProps = $props();
  const documents = new DerivedDocuments(() => props);
  const client = $derived(documents.client);
  const notices = $derived([...(props.notices ?? []), ...documents.notices]);
  const reveal = $derived(documents.reveal ?? (client === props.client ? props.reveal : undefined));
</script>

<Theme scheme={props.scheme} customizable>
  {#key client}
    <DocumentView {...props} {client} {notices} {reveal} {documents} />
  {/key}
</Theme>
