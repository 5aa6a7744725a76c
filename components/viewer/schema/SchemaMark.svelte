<script lang="ts">
  import type { Row } from '@/lib/document/row';
  import type { ViewerSession } from '../session.svelte';

  const { viewer, row }: { viewer: ViewerSession; row: Row } = $props();
  const text = $derived.by(() => {
    const marks = viewer.schemaMarks;
    return (
      marks && viewer.isWhole && marks.body === viewer.document.body && marks.at(row.value.start)
    );
  });
</script>

{#if text}<span class="schema-mark">{text}</span>{/if}

<style>
  span {
    margin-inline-start: 10px;
    padding-block: 1px;
    padding-inline: 6px;
    border-radius: 4px;
    outline: 1px solid transparent;
    background: var(--error-surface);
    color: var(--error);
    font: var(--size-small) / 1 var(--font-text);
    user-select: none;
  }
</style>
