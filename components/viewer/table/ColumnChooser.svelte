<!-- The button, and the list under it, with which columns are hidden and shown again. -->
<script lang="ts">
  import Columns3 from '@lucide/svelte/icons/columns-3';
  import { t } from '@/lib/i18n/messages';
  import { percentOf } from '@/lib/tools/structure/cells';
  import Button from '@/components/ui/Button.svelte';
  import CellText from './CellText.svelte';
  import type { TableState } from './table-state.svelte';

  /** More columns than this are reached through the box above the list. */
  const MAX_LISTED = 1000;

  const { table }: { table: TableState } = $props();
  const id = $props.id();
  const { columns } = $derived(table);
  let isOpen = $state(false);
  let wanted = $state('');
  let input: HTMLInputElement;

  const matching = $derived(
    [...columns.headings.keys()].filter((column) =>
      columns.labelOf(column).toLowerCase().includes(wanted.toLowerCase()),
    ),
  );

  function ontoggle({ newState }: ToggleEvent): void {
    isOpen = newState === 'open';
    if (isOpen) input.focus();
  }
</script>

<Button
  label={t('grid.columns')}
  icon={Columns3}
  iconOnly="narrow"
  popovertarget={id}
  aria-haspopup="dialog"
  aria-expanded={isOpen}
/>
<div
  {id}
  class="chooser"
  popover="auto"
  role="dialog"
  tabindex="-1"
  aria-label={t('grid.columns')}
  {ontoggle}
  onkeydown={(event) => event.stopPropagation()}
>
  <input
    type="text"
    spellcheck="false"
    aria-label={t('grid.findColumn')}
    placeholder={t('grid.findColumn')}
    bind:this={input}
    bind:value={wanted}
  />
  <div class="all">
    <Button outlined label={t('grid.showAll')} onclick={() => table.setHidden(matching, false)} />
    <Button outlined label={t('grid.hideAll')} onclick={() => table.setHidden(matching, true)} />
  </div>
  <div class="list">
    {#each isOpen ? matching.slice(0, MAX_LISTED) : [] as column (column)}
      {@const share = percentOf(columns.headings[column]!.share)}
      <label>
        <input
          type="checkbox"
          checked={!columns.hidden.has(column)}
          onchange={({ currentTarget }) => table.setHidden([column], !currentTarget.checked)}
        />
        <bdi dir="ltr" title={columns.labelOf(column)}>
          <CellText text={columns.labelOf(column)} />
        </bdi>
        <small aria-hidden="true" title={t('grid.share', { share })}>{share}</small>
      </label>
    {/each}
    {#if matching.length > MAX_LISTED}<p>{t('grid.capped', { count: MAX_LISTED })}</p>{/if}
  </div>
</div>

<style>
  .chooser:popover-open {
    position-anchor: auto;
    position-area: block-end span-inline-end;
    position-try-fallbacks:
      flip-inline,
      block-end span-all;
    inset: auto;
    display: flex;
    flex-direction: column;
    gap: 6px;
    inline-size: min(340px, 100vw - 16px);
    max-block-size: min(480px, 100% - 12px);
    margin: 0;
    margin-block: 4px;
    padding: 8px;
    border: 1px solid var(--border);
    border-radius: calc(var(--radius) + 3px);
    background: var(--raised);
    color: var(--text);
    box-shadow: var(--shadow);
  }

  input {
    flex: none;
  }

  .all {
    display: flex;
    gap: 6px;
  }

  .list {
    overflow: auto;
    scrollbar-color: var(--thumb) transparent;
  }

  label {
    min-block-size: 24px;
    padding-inline-end: 6px;
    border-radius: var(--radius);
  }

  label:hover {
    background: var(--hover);
  }

  bdi {
    overflow: hidden;
    font: var(--size-small) var(--font-code);
    text-overflow: ellipsis;
    white-space: nowrap;
  }

  small {
    margin-inline-start: auto;
    color: var(--muted);
  }
</style>
