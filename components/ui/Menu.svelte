<script lang="ts" module>
  export interface MenuItem {
    label: string;
    shortcut?: string;
    disabled?: boolean;
    run: () => void;
  }
</script>

<script lang="ts">
  import type { LucideIcon } from '@lucide/svelte';
  import Button from './Button.svelte';

  interface Props {
    label: string;
    icon: LucideIcon;
    items: MenuItem[];
  }

  const { label, icon, items }: Props = $props();
  const id = $props.id();
  let menu: HTMLElement;
  let open = $state(false);

  function choices(): HTMLElement[] {
    return [...menu.querySelectorAll<HTMLElement>('button:enabled')];
  }

  function toggled(event: ToggleEvent): void {
    open = event.newState === 'open';
    if (open) choices()[0]?.focus();
  }

  function navigate(event: KeyboardEvent): void {
    if (event.key === 'Tab') return menu.hidePopover();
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

<Button
  {label}
  {icon}
  iconOnly="narrow"
  title={label}
  popovertarget={id}
  aria-haspopup="menu"
  aria-expanded={open}
  disabled={items.every((item) => item.disabled)}
/>
<div
  bind:this={menu}
  {id}
  class="menu"
  popover="auto"
  role="menu"
  aria-label={label}
  tabindex="-1"
  ontoggle={toggled}
  onkeydown={navigate}
>
  {#each items as item (item.label)}
    <button
      type="button"
      role="menuitem"
      tabindex="-1"
      disabled={item.disabled}
      onclick={() => choose(item)}
    >
      {item.label}
      {#if item.shortcut}<kbd aria-hidden="true">{item.shortcut}</kbd>{/if}
    </button>
  {/each}
</div>

<style>
  .menu {
    position-anchor: auto;
    position-area: block-end span-inline-end;
    position-try-fallbacks: flip-inline, flip-block;
    inset: auto;
    min-inline-size: 170px;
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
    justify-content: space-between;
    gap: 24px;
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

  kbd {
    color: var(--muted);
    font: var(--size-small) var(--font-text);
  }
</style>
