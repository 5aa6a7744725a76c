<!-- A field for one line of text, which takes the room that a bar has left. -->
<script lang="ts">
  import type { HTMLInputAttributes } from 'svelte/elements';

  const attributes: HTMLInputAttributes = $props();
  let input: HTMLInputElement;

  export function select(): void {
    input.focus();
    input.select();
  }
</script>

<input bind:this={input} type="text" spellcheck="false" {...attributes} />

<style>
  input {
    flex: 1 1 80px;
    min-inline-size: 0;
    block-size: var(--control);
    padding-inline: 8px;
    border: 1px solid var(--border);
    border-radius: var(--radius);
    background: var(--background);
    color: inherit;
    font: inherit;
    text-overflow: ellipsis;
  }

  input::placeholder {
    color: var(--muted);
  }
</style>
