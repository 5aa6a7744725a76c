<!-- A button in the header, and the list of stored things that it opens. -->
<script lang="ts">
  import type { LucideIcon } from '@lucide/svelte';
  import type { Snippet } from 'svelte';
  import Button from '../ui/Button.svelte';

  interface Props {
    label: string;
    icon: LucideIcon;
    /** Stands in for the list while there is nothing in it. */
    emptyText: string | undefined;
    clearLabel: string;
    confirmLabel: string;
    onclear: () => void;
    /** Gets a function that closes the panel. */
    rows: Snippet<[() => void]>;
    footer: Snippet;
  }

  const { label, icon, emptyText, clearLabel, confirmLabel, onclear, rows, footer }: Props =
    $props();
  const id = $props.id();
  let panel: HTMLElement;
  let confirming = $state(false);

  function clear(): void {
    if (confirming) onclear();
    confirming = !confirming;
  }
</script>

<Button {label} {icon} iconOnly="narrow" popovertarget={id} />
<div bind:this={panel} {id} class="shelf" popover="auto" role="dialog" aria-label={label}>
  {#if emptyText}
    <p>{emptyText}</p>
  {:else}
    <ul>{@render rows(() => panel.hidePopover())}</ul>
    <Button
      outlined={confirming}
      label={confirming ? confirmLabel : clearLabel}
      onclick={clear}
      onblur={() => (confirming = false)}
    />
  {/if}
  <footer>{@render footer()}</footer>
</div>

<style>
  .shelf {
    position: fixed;
    inset-block: 40px auto;
    inset-inline: auto 8px;
    inline-size: min(380px, 100vw - 16px);
    margin: 0;
    padding: 6px;
    border: 1px solid var(--border);
    border-radius: calc(var(--radius) + 3px);
    background: var(--raised);
    color: var(--text);
    box-shadow: var(--shadow);
  }

  ul {
    max-block-size: 55vh;
    margin: 0;
    margin-block-end: 4px;
    padding: 0;
    overflow: auto;
    list-style: none;
  }

  p {
    margin: 0;
    padding: 14px 8px;
    color: var(--muted);
  }

  footer {
    margin-block-start: 6px;
    padding-block-start: 6px;
    border-block-start: 1px solid var(--border);
  }
</style>
