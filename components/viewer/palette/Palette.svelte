<script lang="ts">
  import { tick, untrack } from 'svelte';
  import { t } from '@/lib/i18n/messages';
  import Dialog from '@/components/ui/Dialog.svelte';
  import type { MenuItem } from '@/components/ui/MenuList.svelte';
  import { bindCommand, COMMANDS } from '../commands';
  import type { DialogProps } from '../session.svelte';
  import { filterByLabel } from '@/lib/viewer/label-filter';

  const { viewer, onclose }: DialogProps = $props();
  const id = $props.id();
  let query = $state('');
  let active = $state(0);
  let list: HTMLElement;

  const offered = untrack(() =>
    COMMANDS.filter((command) => command.id !== 'palette')
      // The nine depths would fill the first screen.
      .sort((a, b) => Number(a.menu === 'depth') - Number(b.menu === 'depth'))
      .map((command) => bindCommand(viewer, command.id))
      .filter(({ disabled }) => !disabled),
  );
  const matches = $derived(filterByLabel(offered, query));

  $effect(() => {
    if (matches[active]) list.children[active]?.scrollIntoView({ block: 'nearest' });
  });

  /** The focus goes back first, so that the command may move it. */
  async function choose(item: MenuItem | undefined): Promise<void> {
    if (!item) return;
    onclose();
    await tick();
    item.run();
  }

  function onkeydown(event: KeyboardEvent): void {
    if (event.isComposing) return;
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (step) active = (active + step + matches.length) % Math.max(matches.length, 1);
    else if (event.key === 'Enter') void choose(matches[active]);
    else return;
    event.preventDefault();
  }
</script>

<Dialog title={t('commands.list')} size="bare" {onclose}>
  <input
    data-autofocus
    role="combobox"
    aria-label={t('commands.palette')}
    aria-autocomplete="list"
    aria-controls={id}
    aria-expanded={matches.length > 0}
    aria-activedescendant={matches.length > 0 ? `${id}-${active}` : undefined}
    placeholder={t('commands.palette')}
    autocomplete="off"
    spellcheck="false"
    bind:value={query}
    oninput={() => (active = 0)}
    {onkeydown}
  />
  <div
    bind:this={list}
    {id}
    role="listbox"
    aria-label={t('commands.list')}
    hidden={matches.length === 0}
  >
    {#each matches as item, index (item)}
      <!-- The box has the focus and hears the keys. -->
      <!-- svelte-ignore a11y_click_events_have_key_events, a11y_interactive_supports_focus -->
      <div
        id="{id}-{index}"
        role="option"
        aria-selected={index === active}
        onclick={() => choose(item)}
      >
        <span>{item.label}</span>
        {#if item.checked}<small>{t('commands.on')}</small>{/if}
        {#if item.shortcut}<kbd>{item.shortcut}</kbd>{/if}
      </div>
    {/each}
  </div>
  <div role="status">
    {#if matches.length === 0}<p>{t('commands.noMatch')}</p>{/if}
  </div>
</Dialog>

<style>
  input {
    display: block;
    box-sizing: border-box;
    inline-size: 100%;
    padding-block: 11px;
    padding-inline: 14px;
    border: 0;
    border-block-end: 1px solid var(--border);
    background: none;
    color: inherit;
    font: inherit;
  }

  input[role]:focus-visible {
    outline: none;
  }

  input::placeholder,
  p {
    color: var(--muted);
  }

  [role='listbox'] {
    overflow: auto;
    max-block-size: min(380px, 80vh - 56px);
    padding: 4px;
  }

  [role='option'] {
    display: flex;
    align-items: baseline;
    gap: 12px;
    padding-block: 6px;
    padding-inline: 10px;
    border-radius: var(--radius);
    cursor: pointer;
  }

  [role='option']:hover {
    background: var(--hover);
  }

  [role='option'][aria-selected='true'] {
    outline: 1px solid transparent;
    background: var(--selected);
  }

  span {
    flex: 1;
  }

  kbd,
  small {
    color: var(--muted);
    font: var(--size-small) var(--font-text);
  }

  p {
    margin: 14px;
  }
</style>
