<!-- A titled group of settings, and the look of the fields in it. -->
<script lang="ts">
  import type { Snippet } from 'svelte';

  interface Props {
    title: string;
    hint?: string;
    disabled?: boolean;
    children: Snippet;
  }

  const { title, hint, disabled, children }: Props = $props();
</script>

<fieldset {disabled}>
  <legend><h2>{title}</h2></legend>
  {#if hint}<p class="hint">{hint}</p>{/if}
  {@render children()}
</fieldset>

<style>
  fieldset {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 2px;
    min-inline-size: 0;
    margin: 0 0 20px;
    padding: 0 0 20px;
    border: 0;
    border-block-end: 1px solid var(--border);
  }

  legend {
    padding: 0 8px 6px;
  }
  h2 {
    margin: 0;
    font-size: 15px;
    font-weight: 600;
  }

  fieldset :global {
    .hint,
    .fault {
      margin: 0 8px 8px;
      color: var(--muted);
      overflow-wrap: anywhere;
    }
    .fault {
      color: var(--error);
    }
    .inset {
      display: flex;
      flex-wrap: wrap;
      gap: 8px;
      margin: 0 8px 8px;
    }

    .setting {
      display: flex;
      align-items: center;
      justify-content: space-between;
      gap: 12px;
      min-block-size: 40px;
      padding-inline: 8px;
      font-weight: 500;
    }

    .setting > .entry {
      flex: none;
      inline-size: min(220px, 55%);
    }
    .inset > .entry {
      flex: 1;
      min-inline-size: 0;
    }

    .entry,
    select {
      min-block-size: var(--control);
      padding: 3px 8px;
      border: 1px solid var(--thumb);
      border-radius: var(--radius);
      background: var(--raised);
      color: var(--text);
      font: var(--size-text) var(--font-text);
    }

    .entry::placeholder {
      color: var(--muted);
    }
  }
</style>
