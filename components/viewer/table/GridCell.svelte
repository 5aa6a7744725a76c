<!-- A heading or a value. Attributes go to its element. -->
<script lang="ts">
  import type { LucideIcon } from '@lucide/svelte';
  import type { HTMLAttributes } from 'svelte/elements';
  import CellText from './CellText.svelte';

  interface Props extends HTMLAttributes<HTMLDivElement> {
    text: string;
    mark?: LucideIcon;
  }

  const { text, mark: Mark, ...attributes }: Props = $props();
</script>

<!-- prettier-ignore -->
<div {...attributes}>{#if Mark}<Mark size={12} />{/if}<CellText {text} /></div>

<style>
  div {
    flex: none;
    padding-inline: 1ch;
    overflow: clip;
    border-inline-end: 1px solid var(--guide);
    text-overflow: ellipsis;
    white-space: pre;
    cursor: cell;
  }

  div :global(svg) {
    margin-inline-end: 3px;
    vertical-align: -1px;
  }

  [role='columnheader'] {
    cursor: pointer;
  }

  [aria-selected='true'] {
    background: var(--selected);
  }

  :global(.pane:focus-within) [data-active] {
    outline: 2px solid var(--accent);
    outline-offset: -2px;
  }

  [data-numeric],
  [data-kind='number'] {
    text-align: end;
  }

  [data-kind='number'] {
    color: var(--json-number);
  }

  [data-kind='string'] {
    color: var(--json-string);
  }

  [data-kind='boolean'],
  [data-kind='null'] {
    color: var(--json-keyword);
  }

  [data-kind='missing'] {
    color: var(--muted);
    font-family: var(--font-text);
    font-size: var(--size-small);
    font-style: italic;
  }

  @media (forced-colors: active) {
    [aria-selected='true'] {
      outline: 1px solid Highlight;
      outline-offset: -1px;
    }
  }
</style>
