<!--
  The frame scrolls sideways under a pane that stays put, and the list in the pane scrolls down.
  The list is the grid. It owns the header, which lies above it and so never scrolls away.
-->
<script lang="ts">
  import { flushSync, onMount } from 'svelte';
  import { t } from '@/lib/i18n/messages';
  import type { TableRow } from '@/lib/tools/table/table';
  import { LIST_PADDING } from '@/lib/viewer/list-window';
  import PointMenu, { MENU_KEYS } from '@/components/ui/PointMenu.svelte';
  import { matchesShortcut } from '@/components/ui/shortcuts';
  import VirtualList from '@/components/ui/VirtualList.svelte';
  import { followDrag, INDEX_COLUMN, positionOf } from './grid-drag';
  import { positionAfter, wholeAfter } from './grid-keys';
  import { menuItemsOf } from './grid-menu';
  import { HEADER_ROW, holds } from './grid-selection';
  import GridRow from './GridRow.svelte';
  import type { TableState } from './table-state.svelte';

  /** In characters: the index column's padding, and the room for the list's scrollbar. */
  const MARGIN = 3;

  const { table, takesFocus }: { table: TableState; takesFocus: boolean } = $props();
  const id = $props.id();
  const { columns, list, facts, active } = $derived(table);
  const { layout } = $derived(columns);
  let frame: HTMLElement;
  let pane: HTMLElement;
  let gauge: HTMLElement;
  let menu: PointMenu;
  let frameWidth = $state(0);
  let scrollLeft = $state(0);
  let gaugeWidth = $state(0);

  const character = $derived(gaugeWidth / 1000 || 8);
  const indexWidth = $derived(String(facts.records).length + MARGIN);
  const start = $derived(scrollLeft / character);
  const room = $derived(Math.max(1, frameWidth / character - indexWidth));
  const span = $derived(layout.within(start, room));
  const inSight = $derived(Array.from({ length: span.to - span.from }, (_, at) => span.from + at));
  const activeIsDrawn = $derived.by(() => {
    const { from = 0, to = 0 } = list.viewport ?? {};
    const rowIsDrawn = active.row === HEADER_ROW || (active.row >= from && active.row < to);
    return rowIsDrawn && inSight.includes(active.column);
  });

  onMount(() => {
    const observer = new ResizeObserver(measure);
    observer.observe(frame);
    observer.observe(gauge);
    const stop = table.changes.add(followScroll);
    return () => {
      observer.disconnect();
      stop();
    };
  });

  /** The first time, it returns to the column where the reader was. */
  function measure(): void {
    const isFirst = gaugeWidth === 0;
    frameWidth = frame.clientWidth;
    gaugeWidth = gauge.offsetWidth;
    columns.room = room;
    flushSync();
    if (isFirst) revealColumn();
    else followScroll();
  }

  function followScroll(): void {
    scrollLeft = frame.scrollLeft;
    table.showColumns(span);
  }

  function revealColumn(): void {
    frame.scrollLeft = layout.startShowing(active.column, start, room - MARGIN) * character;
    followScroll();
  }

  function onkeydown(event: KeyboardEvent): void {
    const position = positionAfter(event, active, Math.max(1, list.screenRows - 1));
    const whole = wholeAfter(event);
    if (position) {
      table.moveTo(position, event.shiftKey);
      revealColumn();
    } else if (whole) table.selectWhole(whole);
    else if (event.key === 'Escape' && table.hasRange) table.select(active);
    else if (matchesShortcut(event, 'Mod+C')) table.copy();
    else if (event.key === 'Enter' || event.key === ' ') table.activate(active);
    else if (MENU_KEYS.some((key) => matchesShortcut(event, key))) openMenu();
    else return;
    event.preventDefault();
  }

  function openMenu(): void {
    const cell = pane.querySelector('[data-active]')?.getBoundingClientRect();
    const { left, top } = pane.getBoundingClientRect();
    menu.openAt(Math.max(cell?.left ?? 0, left), cell?.bottom ?? top);
  }

  function onmousedown(event: MouseEvent): void {
    const position = positionOf(event.target);
    if (!position) return;
    const rows = pane.querySelector<HTMLElement>('[role=grid]')!;
    // Cells are selected here, so neither the browser nor the viewer is to select text.
    event.preventDefault();
    event.stopPropagation();
    rows.focus({ preventScroll: true });
    // The menu is about the selection, if it opens on a part of that.
    if (event.button !== 0 && holds(table.area, position)) return;
    const isIndex = position.column === INDEX_COLUMN;
    const isHeader = position.row === HEADER_ROW;
    table.select(position, event.shiftKey);
    if (isIndex) table.selectWhole(isHeader ? 'table' : 'rows');
    else if (isHeader && event.shiftKey) table.selectWhole('columns');
    if (event.button !== 0 || isHeader) return;
    followDrag(rows, isIndex ? undefined : frame, (reached) => table.select(reached, true));
  }

  function onclick({ target, shiftKey, detail }: MouseEvent): void {
    const position = positionOf(target);
    if (!position || shiftKey) return;
    const isHeader = position.row === HEADER_ROW;
    if (isHeader ? position.column !== INDEX_COLUMN : detail === 2) table.activate(position);
  }
</script>

{#snippet row(item: TableRow, index: number)}
  <GridRow {table} {id} {item} {inSight} row={index} />
{/snippet}

<div class="frame" dir="ltr" bind:this={frame} onscroll={followScroll}>
  <div class="extent" style:inline-size="{(indexWidth + layout.width + MARGIN) * character}px">
    <!-- svelte-ignore a11y_click_events_have_key_events, a11y_no_static_element_interactions -->
    <div
      class="pane"
      bind:this={pane}
      style:inline-size="{frameWidth}px"
      style:--character="{character}px"
      style:--index-width="{indexWidth * character}px"
      style:--covered="{scrollLeft - layout.startOf(span.from) * character}px"
      {onmousedown}
      {onclick}
      oncontextmenu={(event) => positionOf(event.target) && menu.openAtPointer(event)}
    >
      <div class="gauge" bind:this={gauge}></div>
      <GridRow {table} {id} {inSight} row={HEADER_ROW} />
      <div class="rows" style:--list-padding="{LIST_PADDING}px">
        <VirtualList
          {list}
          {row}
          {takesFocus}
          role="grid"
          aria-label={t('grid.tab')}
          aria-busy={table.isBusy}
          aria-readonly="true"
          aria-multiselectable="true"
          aria-owns="{id}-{HEADER_ROW}"
          aria-rowcount={list.page.total + 1}
          aria-colcount={columns.shown.length + 1}
          aria-activedescendant={activeIsDrawn ? `${id}-${active.row}-${active.column}` : undefined}
          {onkeydown}
        />
        {#if list.page.total === 0}<p>{t('grid.noMatch')}</p>{/if}
      </div>
    </div>
  </div>
</div>
<PointMenu bind:this={menu} label={t('grid.menu')} items={() => menuItemsOf(table)} />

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
    user-select: none;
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

  .pane:has(:global([data-active])) :global([role='grid']) {
    outline: none;
  }

  p {
    position: absolute;
    inset-inline: 0;
    color: var(--muted);
    font-family: var(--font-text);
    text-align: center;
  }
</style>
