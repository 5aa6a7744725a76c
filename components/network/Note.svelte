<!-- What stands in a pane that has nothing to show, with what the user can do as its children. -->
<script lang="ts">
  import type { Snippet } from 'svelte';

  const { text, children }: { text: string; children?: Snippet } = $props();
</script>

<div>
  <p role="status">{text}</p>
  {@render children?.()}
</div>

<style>
  div {
    position: absolute;
    inset: 0;
    display: grid;
    gap: 12px;
    place-content: center;
    justify-items: center;
    padding-inline: max(20px, 50% - 220px);
    pointer-events: none;
  }

  div > :global(button) {
    pointer-events: auto;
  }

  p {
    margin: 0;
    color: var(--muted);
    text-align: center;
    overflow-wrap: anywhere;
  }
</style>
