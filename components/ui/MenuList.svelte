<!-- The popover of a menu. Closing it gives the focus back. -->
<script lang="ts" module>
  export interface MenuItem {
    label: string;
    shortcut?: string;
    disabled?: boolean;
    /** Present on an item that switches something on and off. */
    checked?: boolean;
    /** A line parts neighbours of different groups. */
    group?: string;
    run: () => void;
  }
</script>

<script lang="ts">
  import Check from '@lucide/svelte/icons/check';
  interface Props {
    id?: string;
    label: string;
    items: MenuItem[];
    ontoggle?: (open: boolean) => void;
  }

  const { id, label, items, ontoggle }: Props = $props();
  let menu: HTMLElement;
  let opener: Element | null = null;

  export function showAt(source: HTMLElement): void {
    menu.showPopover({ source });
  }

  function choices(): HTMLElement[] {
    return [...menu.querySelectorAll<HTMLElement>('button:enabled')];
  }

  function keepFocus(event: ToggleEvent): void {
    const focused = (menu.getRootNode() as Document | ShadowRoot).activeElement;
    if (event.newState === 'open') opener = focused;
    else if (menu.contains(focused) && opener instanceof HTMLElement) {
      opener.focus({ preventScroll: true });
    }
  }

  function toggled(event: ToggleEvent): void {
    const open = event.newState === 'open';
    if (open) choices()[0]?.focus();
    ontoggle?.(open);
  }

  function navigate(event: KeyboardEvent): void {
    if (event.key === 'Escape') event.preventDefault();
    if (event.key === 'Tab' || event.key === 'Escape') return menu.hidePopover();
    const all = choices();
    const current = all.indexOf(event.target as HTMLElement);
    const next = { ArrowDown: current + 1, ArrowUp: current - 1, Home: 0, End: -1 }[event.key];
    if (next === undefined) return;
    event.preventDefault();
    all.at(next % all.length)?.focus();
  }

  function choose(item: MenuItem): void {
    menu.hidePopover();
    item.run();
  }
</script>

<div
  bind:this={menu}
  {id}
  class="menu"
  popover="auto"
  role="menu"
  aria-label={label}
  tabindex="-1"
  onbeforetoggle={keepFocus}
  ontoggle={toggled}
  onkeydown={navigate}
>
  {#each items as item, index (index)}
    {#if index > 0 && item.group !== items[index - 1]?.group}
      <div class="divided" role="separator"></div>
    {/if}
    <button
      type="button"
      role={item.checked === undefined ? 'menuitem' : 'menuitemcheckbox'}
      aria-checked={item.checked}
      tabindex="-1"
      disabled={item.disabled}
      onclick={() => choose(item)}
    >
      <span class="label">{item.label}</span>
      {#if item.checked}<Check size={14} />{/if}
      {#if item.shortcut}<kbd aria-hidden="true">{item.shortcut}</kbd>{/if}
    </button>
  {/each}
</div>

<style>
  .menu {
    position-anchor: auto;
    position-area: block-end span-inline-end;
    position-try-fallbacks:
      flip-inline,
      flip-block,
      flip-block flip-inline;
    inset: auto;
    min-inline-size: 170px;
    max-inline-size: calc(100vw - 16px);
    max-block-size: min(80vh, 100% - 8px);
    position-try-order: most-block-size;
    margin: 0;
    margin-block: 4px;
    padding: 4px;
    border: 1px solid var(--border);
    border-radius: calc(var(--radius) + 3px);
    background: var(--raised);
    color: var(--text);
    box-shadow: var(--shadow);
  }

  button {
    display: flex;
    align-items: center;
    gap: 6px;
    inline-size: 100%;
    padding-block: 5px;
    padding-inline: 10px;
    border: 0;
    border-radius: var(--radius);
    background: none;
    color: inherit;
    font: inherit;
    white-space: nowrap;
    cursor: pointer;
  }

  button:hover:enabled,
  button:focus-visible {
    background: var(--selected);
  }

  button:disabled {
    opacity: 0.45;
    cursor: default;
  }

  .label {
    flex: 1;
    padding-inline-end: 18px;
    text-align: start;
  }

  .divided {
    margin-block: 4px;
    border-block-start: 1px solid var(--border);
  }

  kbd {
    color: var(--muted);
    font: var(--size-small) var(--font-text);
  }
</style>
