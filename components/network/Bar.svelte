<!-- A line of controls, which wraps when it is narrow. -->
<script lang="ts">
  import type { Snippet } from 'svelte';

  const { children }: { children: Snippet } = $props();
</script>

<div class="bar">{@render children()}</div>

<style>
  .bar {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 4px;
    padding-block: 3px;
    padding-inline: 6px;
    border-block-end: 1px solid var(--border);
    background: var(--surface);
  }
</style>
