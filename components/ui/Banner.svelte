<!-- A line that the user should read, with what they can do about it as its children. -->
<script lang="ts">
  import CircleAlert from '@lucide/svelte/icons/circle-alert';
  import Info from '@lucide/svelte/icons/info';
  import TriangleAlert from '@lucide/svelte/icons/triangle-alert';
  import type { Snippet } from 'svelte';

  interface Props {
    level: 'info' | 'warning' | 'error';
    heading?: string;
    text: string;
    children?: Snippet;
  }

  const { level, heading, text, children }: Props = $props();
  const Icon = $derived({ info: Info, warning: TriangleAlert, error: CircleAlert }[level]);
</script>

<div class="banner {level}">
  <span class="icon"><Icon size={16} /></span>
  <p role={level === 'error' ? 'alert' : 'status'}>
    {#if heading}<strong>{heading}</strong>{/if}
    {text}
  </p>
  {@render children?.()}
</div>

<style>
  .banner {
    --tone: var(--accent);
    display: flex;
    flex-wrap: wrap;
    align-items: start;
    justify-content: end;
    gap: 4px 10px;
    padding-block: 7px;
    padding-inline: 14px 8px;
    border-block-end: 1px solid var(--border);
    background: var(--selected);
  }

  .warning {
    --tone: var(--warning);
    background: var(--warning-surface);
  }

  .error {
    --tone: var(--error);
    background: var(--error-surface);
  }

  .icon {
    display: flex;
    align-items: center;
    block-size: var(--control);
    color: var(--tone);
  }

  p {
    flex: 1 1 min(280px, 80%);
    margin: 0;
    padding-block: 3.5px;
    overflow-wrap: anywhere;
  }

  strong {
    color: var(--tone);
    font-weight: 600;
  }
</style>
