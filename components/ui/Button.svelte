<script lang="ts">
  import type { LucideIcon } from '@lucide/svelte';
  import type { HTMLButtonAttributes } from 'svelte/elements';

  interface Props extends HTMLButtonAttributes {
    label: string;
    icon?: LucideIcon;
    /** When the icon stands alone; `narrow` is within a container of up to 560 px. */
    iconOnly?: 'always' | 'narrow';
    outlined?: boolean;
  }

  const { label, icon: Icon, iconOnly, outlined, children, ...attributes }: Props = $props();
</script>

<button type="button" class:outlined aria-label={iconOnly && label} {...attributes}>
  {#if Icon}<Icon size={15} strokeWidth={1.75} />{/if}
  {#if iconOnly !== 'always'}<span class:optional={iconOnly}>{label}</span>{/if}
  {@render children?.()}
</button>

<style>
  button {
    display: inline-flex;
    flex: none;
    align-items: center;
    gap: 5px;
    block-size: var(--control);
    padding-block: 0;
    padding-inline: 8px;
    border: 1px solid transparent;
    border-radius: var(--radius);
    background: none;
    color: var(--muted);
    font: inherit;
    white-space: nowrap;
    cursor: pointer;
    user-select: none;
  }

  button:hover:enabled {
    background: var(--hover);
    color: var(--text);
  }

  button:disabled {
    opacity: 0.45;
    cursor: default;
  }

  button.outlined,
  button[aria-pressed='true']:enabled {
    border-color: var(--border);
    background: var(--raised);
    color: var(--text);
  }

  @container (max-width: 560px) {
    .optional {
      display: none;
    }
  }

  @media (forced-colors: active) {
    button[aria-pressed='true']:enabled {
      border: 2px solid Highlight;
    }
  }
</style>
