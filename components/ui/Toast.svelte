<script lang="ts">
  import type { Toasts } from './toasts.svelte';

  const { toast }: { toast: Toasts['latest'] } = $props();
</script>

<!-- A status is announced only if its element was there before its text. -->
<div role="status">
  {#if toast?.level === 'info'}<p>{toast.text}</p>{/if}
</div>
{#if toast?.level === 'error'}<p role="alert">{toast.text}</p>{/if}

<style>
  p {
    position: absolute;
    inset-block-end: 14px;
    inset-inline: 16px;
    inline-size: fit-content;
    margin-block: 0;
    margin-inline: auto;
    padding-block: 6px;
    padding-inline: 14px;
    border: 1px solid var(--border);
    border-radius: calc(var(--radius) + 3px);
    background: var(--raised);
    box-shadow: var(--shadow);
    pointer-events: none;
  }

  [role='alert'] {
    background: var(--error-surface);
    color: var(--error);
  }
</style>
