<!-- The list is the grid. It owns the header, which lies above it and so never scrolls away. -->
<script lang="ts">
  import { t } from '@/lib/i18n/messages';
  import type { PathRow } from '@/lib/tools/structure/rows';
  import VirtualList from '@/components/ui/VirtualList.svelte';
  import PathCells from './PathCells.svelte';
  import type { StructureState } from './structure-state.svelte';

  const HEADINGS = ['path', 'pointer', 'type', 'values', 'size', 'preview'] as const;

  const { structure, takesFocus }: { structure: StructureState; takesFocus: boolean } = $props();
  const id = $props.id();
  const { list, paths, active, arrangement } = $derived(structure);
  const shown = $derived(list.page.total);
  const activeIsDrawn = $derived(
    list.viewport && active >= list.viewport.from && active < list.viewport.to,
  );

  function onkeydown(event: KeyboardEvent): void {
    if (event.altKey) return;
    const page = Math.max(1, list.screenRows - 1);
    const step = {
      ArrowDown: 1,
      ArrowUp: -1,
      PageDown: page,
      PageUp: -page,
      Home: -shown,
      End: shown,
    }[event.key];
    if (step) structure.moveTo(active + step);
    else if (event.key === 'Enter' || event.key === ' ') structure.activate(active);
    else return;
    event.preventDefault();
  }

  function onclick(index: number): void {
    // A drag across a row selects its text.
    if (!getSelection()?.toString()) structure.activate(index);
  }
</script>

{#snippet row(path: PathRow, index: number)}
  <!-- svelte-ignore a11y_click_events_have_key_events, a11y_interactive_supports_focus -->
  <div
    class="row"
    role="row"
    id="{id}-{index}"
    aria-rowindex={index + 2}
    aria-selected={index === active}
    onclick={() => onclick(index)}
  >
    <PathCells row={path} size={structure.size} />
  </div>
{/snippet}

<div class="bar">
  <input
    type="text"
    spellcheck="false"
    aria-label={t('structure.filter')}
    placeholder={t('structure.filter')}
    bind:value={() => arrangement.filter, (filter) => structure.arrange({ filter })}
  />
  <select
    aria-label={t('structure.order')}
    bind:value={() => arrangement.order, (order) => structure.arrange({ order })}
  >
    <option value="document">{t('structure.order.document')}</option>
    <option value="size">{t('structure.order.size')}</option>
  </select>
  <span role="status">
    {t(shown === paths ? 'structure.paths' : 'structure.somePaths', {
      shown,
      count: paths,
    })}
  </span>
</div>
<div class="table">
  <div class="row header" role="row" id="{id}-header" aria-rowindex={1} dir="ltr">
    {#each HEADINGS as heading (heading)}
      <div role="columnheader" data-column={heading}>{t(`structure.column.${heading}`)}</div>
    {/each}
  </div>
  <div class="rows" dir="ltr">
    <VirtualList
      {list}
      {row}
      {takesFocus}
      {onkeydown}
      role="grid"
      aria-label={t('structure.table')}
      aria-busy={structure.isBusy}
      aria-owns="{id}-header"
      aria-rowcount={shown + 1}
      aria-activedescendant={activeIsDrawn ? `${id}-${active}` : undefined}
    />
  </div>
</div>

<style>
  .bar {
    display: flex;
    align-items: center;
    gap: 10px;
    padding-block: 6px;
    padding-inline: 14px;
    color: var(--muted);
    white-space: nowrap;
  }

  input,
  select {
    block-size: var(--control);
    min-inline-size: 0;
    padding-inline: 6px;
    border: 1px solid var(--border);
    border-radius: var(--radius);
    background: var(--background);
    color: var(--text);
    font: inherit;
  }

  select {
    flex: none;
  }

  input {
    flex: 0 1 260px;
  }

  .table {
    display: flex;
    flex: 1 0 140px;
    flex-direction: column;
  }

  .rows {
    flex: 1;
    min-block-size: 0;
  }

  .rows :global(.scroller) {
    outline: none;
  }

  .row {
    display: grid;
    grid-template-columns: minmax(0, 12fr) minmax(0, 3fr) 112px 64px 80px minmax(0, 4fr);
    gap: 0 14px;
    padding-block: 3px;
    padding-inline: 14px 18px;
  }

  .header {
    border-block: 1px solid var(--border);
    background: var(--surface);
    color: var(--muted);
    font-size: var(--size-small);
  }

  .row :global(:is([data-column='values'], [data-column='size'])) {
    text-align: end;
  }

  .row:not(.header) {
    cursor: pointer;
  }

  .row:not(.header):hover {
    background: var(--hover);
  }

  .row[aria-selected='true'] {
    background: var(--selected);
  }

  .rows:focus-within .row[aria-selected='true'] {
    outline: 1px solid var(--accent);
    outline-offset: -1px;
  }

  @container (max-width: 760px) {
    .row {
      grid-template-columns: minmax(0, 1fr) 80px;
      border-block-end: 1px solid var(--guide);
    }

    .row :global([data-column='size']) {
      grid-area: 1 / 2;
    }

    .row :global(:is([data-column='type'], [data-column='values'])) {
      grid-row: 2;
    }

    .row :global(:is([data-column='pointer'], [data-column='preview'])) {
      grid-column: 1 / -1;
    }

    /* The cells are stacked, so their headings are for assistive technology alone. */
    .header {
      overflow: hidden;
      block-size: 1px;
      padding: 0;
      border-block-end: 0;
    }
  }
</style>
