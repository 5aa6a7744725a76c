<!--
  The frame scrolls sideways under a pane that stays put, and the list in the pane scrolls down.
  The list is the grid. It owns the header, which lies above it and so never scrolls away.
-->
<script lang="ts">
  import ArrowDown from '@lucide/svelte/icons/arrow-down';
  import ArrowUp from '@lucide/svelte/icons/arrow-up';
  import { untrack } from 'svelte';
  import { t } from '@/lib/i18n/messages';
  import type { TableRow } from '@/lib/tools/table/table';
  import { LIST_PADDING } from '@/lib/viewer/list-window';
  import VirtualList from '@/components/ui/VirtualList.svelte';
  import CellText from './CellText.svelte';
  import { positionAfter } from './grid-keys';
  import { HEADER_ROW, type TableState } from './table-state.svelte';

  /** In characters: the index column's padding, and the room for the list's scrollbar. */
  const MARGIN = 3;

  const { table, takesFocus }: { table: TableState; takesFocus: boolean } = $props();
  const id = $props.id();
  const { layout, list, facts, active, arrangement } = $derived(table);
  let frame: HTMLElement;
  let pane: HTMLElement;
  let frameWidth = $state(0);
  let scrollLeft = $state(0);
  let gaugeWidth = $state(0);

  const character = $derived(gaugeWidth / 1000 || 8);
  const indexWidth = $derived(String(facts.records).length + MARGIN);
  const start = $derived(scrollLeft / character);
  const room = $derived(Math.max(1, frameWidth / character - indexWidth));
  const span = $derived(layout.within(start, room));
  const columns = $derived(Array.from({ length: span.to - span.from }, (_, at) => span.from + at));
  const activeIsDrawn = $derived.by(() => {
    const { from = 0, to = 0 } = list.viewport ?? {};
    const rowIsDrawn = active.row === HEADER_ROW || (active.row >= from && active.row < to);
    return rowIsDrawn && columns.includes(active.column);
  });

  $effect(() => table.showColumns(span));

  const isMeasured = $derived(frameWidth > 0 && gaugeWidth > 0);
  $effect(() => {
    if (isMeasured) untrack(revealColumn);
  });

  function revealColumn(): void {
    frame.scrollLeft = layout.startShowing(active.column, start, room - MARGIN) * character;
    scrollLeft = frame.scrollLeft;
  }

  function onkeydown(event: KeyboardEvent): void {
    const position = positionAfter(event, active, Math.max(1, list.screenRows - 1));
    if (position) {
      table.moveTo(position);
      revealColumn();
    } else if (event.key === 'Enter' || event.key === ' ') {
      table.activate(active);
    } else {
      return;
    }
    event.preventDefault();
  }

  function onclick({ target }: MouseEvent): void {
    const cell = (target as Element).closest('[aria-colindex]');
    // A drag across a cell selects its text.
    if (!cell || getSelection()?.toString()) return;
    pane.querySelector<HTMLElement>('[role=grid]')?.focus({ preventScroll: true });
    const row = Number(cell.parentElement?.ariaRowIndex) - 2;
    const column = Number(cell.ariaColIndex) - 2;
    if (row !== HEADER_ROW || column >= 0) table.activate({ row, column });
  }

  function cellAttributes(
    row: number,
    column: number,
  ): Record<string, string | number | undefined> {
    const isActive = row === active.row && column === active.column;
    const offset = indexWidth + layout.startOf(column);
    return {
      id: `${id}-${row}-${column}`,
      'aria-colindex': column + 2,
      'data-active': isActive ? '' : undefined,
      style: `--start: ${offset * character}px; --width: ${layout.widthOf(column) * character}px`,
    };
  }
</script>

{#snippet row({ record, firstColumn, cells }: TableRow, index: number)}
  <div class="row" role="row" aria-rowindex={index + 2}>
    <div class="index" role="rowheader" aria-colindex={1}>{record}</div>
    {#each columns as column (column)}
      {@const cell = cells[column - firstColumn]}
      <div
        class="cell"
        role="gridcell"
        data-kind={cell?.kind}
        title={cell && cell.text.length > layout.widthOf(column) / 2 ? cell.text : undefined}
        {...cellAttributes(index, column)}
      >
        <CellText text={cell?.kind === 'missing' ? t('grid.missing') : (cell?.text ?? '')} />
      </div>
    {/each}
  </div>
{/snippet}

<div
  class="frame"
  dir="ltr"
  bind:this={frame}
  bind:clientWidth={frameWidth}
  onscroll={() => (scrollLeft = frame.scrollLeft)}
>
  <div class="extent" style:inline-size="{(indexWidth + layout.width + MARGIN) * character}px">
    <!-- svelte-ignore a11y_click_events_have_key_events, a11y_no_static_element_interactions -->
    <div
      class="pane"
      bind:this={pane}
      style:inline-size="{frameWidth}px"
      style:--index-width="{indexWidth * character}px"
      style:--scrolled="{scrollLeft}px"
      {onclick}
    >
      <div class="gauge" bind:offsetWidth={gaugeWidth}></div>
      <div id="{id}-header" class="row header" role="row" aria-rowindex={1}>
        <div class="index" role="columnheader" aria-colindex={1} aria-label={t('grid.index')}>
          #
        </div>
        {#each columns as column (column)}
          {@const sort = arrangement.sort?.column === column ? arrangement.sort : undefined}
          {@const Mark = sort && (sort.descending ? ArrowDown : ArrowUp)}
          <div
            class="cell"
            class:numeric={facts.headings[column]?.hasNumbers}
            role="columnheader"
            aria-sort={sort && (sort.descending ? 'descending' : 'ascending')}
            title={table.labelOf(column)}
            {...cellAttributes(HEADER_ROW, column)}
          >
            {#if Mark}<Mark size={12} />{/if}<CellText text={table.labelOf(column)} />
          </div>
        {/each}
      </div>
      <div class="rows" style:--list-padding="{LIST_PADDING}px">
        <VirtualList
          {list}
          {row}
          {takesFocus}
          role="grid"
          aria-label={t('grid.tab')}
          aria-readonly="true"
          aria-owns="{id}-header"
          aria-rowcount={list.page.total + 1}
          aria-colcount={facts.headings.length + 1}
          aria-activedescendant={activeIsDrawn ? `${id}-${active.row}-${active.column}` : undefined}
          {onkeydown}
        />
        {#if list.page.total === 0}<p>{t('grid.noMatch')}</p>{/if}
      </div>
    </div>
  </div>
</div>

<style>
  .frame {
    flex: 1;
    min-block-size: 0;
    overflow: auto hidden;
    scrollbar-color: var(--thumb) transparent;
    font: var(--size-code) / var(--line-code) var(--font-code);
  }

  .extent {
    min-inline-size: 100%;
    block-size: 100%;
  }

  .pane {
    position: sticky;
    inset-inline-start: 0;
    display: flex;
    flex-direction: column;
    block-size: 100%;
    overflow: clip;
  }

  .gauge {
    position: absolute;
    inline-size: 1000ch;
  }

  /* The list's padding is tucked under the header. */
  .rows {
    margin-block-start: calc(-1 * var(--list-padding));
    position: relative;
    isolation: isolate;
    flex: 1;
    min-block-size: 0;
  }

  .rows :global([role='scrollbar']) {
    inset-block-start: var(--list-padding);
  }

  .pane:has([data-active]) :global([role='grid']) {
    outline: none;
  }

  .row {
    position: relative;
    flex: none;
    block-size: var(--line-code);
    overflow: clip;
    background: var(--background);
  }

  .row:hover:not(.header) {
    background: var(--hover);
  }

  .header {
    z-index: 1;
    block-size: calc(var(--line-code) + 9px);
    border-block-end: 1px solid var(--border);
    background: var(--surface);
    color: var(--json-key);
    font-weight: 600;
    line-height: calc(var(--line-code) + 8px);
    user-select: none;
  }

  .cell,
  .index {
    position: absolute;
    inset-block: 0;
    padding-inline: 1ch;
    overflow: hidden;
    border-inline-end: 1px solid var(--guide);
    text-overflow: ellipsis;
    white-space: pre;
    cursor: pointer;
  }

  .cell {
    inset-inline-start: calc(var(--start) - var(--scrolled));
    inline-size: var(--width);
  }

  .cell :global(svg) {
    margin-inline-end: 3px;
    vertical-align: -1px;
  }

  .index {
    z-index: 1;
    inline-size: var(--index-width);
    background: var(--surface);
    color: var(--muted);
    text-align: end;
  }

  .pane:focus-within [data-active] {
    outline: 2px solid var(--accent);
    outline-offset: -2px;
    background: var(--selected);
  }

  .numeric,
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

  [data-kind='missing'],
  p {
    color: var(--muted);
    font-family: var(--font-text);
  }

  [data-kind='missing'] {
    font-size: var(--size-small);
    font-style: italic;
  }

  p {
    position: absolute;
    inset-inline: 0;
    text-align: center;
  }
</style>
