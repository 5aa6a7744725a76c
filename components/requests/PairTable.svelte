<!-- The pairs of a query or of an encoded form. -->
<script lang="ts">
  import { pairsOf, withPair } from '@/lib/requests/pairs';
  import { entry } from '@/lib/requests/request';
  import EntryTable from './EntryTable.svelte';

  interface Props {
    label: string;
    encoded: string;
    onchange: (encoded: string) => void;
  }

  const { label, encoded, onchange }: Props = $props();
  const rows = $derived(pairsOf(encoded).map(({ name, value }) => entry(name, value)));
</script>

<EntryTable {label} {rows} multiline onchange={(at, row) => onchange(withPair(encoded, at, row))} />
