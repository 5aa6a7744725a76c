<script lang="ts">
  import ArrowDown from '@lucide/svelte/icons/arrow-down';
  import ArrowUp from '@lucide/svelte/icons/arrow-up';
  import { COLUMNS, sizeOf } from '@/lib/network/columns';
  import { formatSize, t } from '@/lib/i18n/messages';
  import PointMenu, { MENU_KEYS } from '../ui/PointMenu.svelte';
  import { matchesShortcut } from '../ui/shortcuts';
  import VirtualList from '../ui/VirtualList.svelte';
  import { requestActions } from './actions';
  import type { ListState } from './list-state.svelte';
  import Note from './Note.svelte';
  import RequestRow from './RequestRow.svelte';

  const { list, emptyText }: { list: ListState; emptyText: string } = $props();
  const prefix = $props.id();
  let menu: PointMenu;

  const selectedIsDrawn = $derived.by(() => {
    const { from = 0, to = 0 } = list.rows.viewport ?? {};
    return list.selectedIndex >= from && list.selectedIndex < to;
  });

  const summary = $derived(
    t(list.shown.length === list.all.length ? 'network.summary' : 'network.summaryFiltered', {
      shown: list.shown.length,
      count: list.all.length,
      size: formatSize(list.shown.reduce((sum, request) => sum + (sizeOf(request) ?? 0), 0)),
    }),
  );

  function oncontextmenu(event: MouseEvent): void {
    const row = (event.target as Element).closest<HTMLElement>('[role=option]');
    if (!row || event.shiftKey) return;
    row.click();
    menu.openAtPointer(event);
  }

  function openMenuByKey(event: KeyboardEvent): void {
    const box = event.currentTarget as Element;
    const row = box.querySelector('[aria-selected=true]');
    if (!row) return;
    event.preventDefault();
    const { left, bottom } = row.getBoundingClientRect();
    menu.openAt(left, bottom);
  }

  function onkeydown(event: KeyboardEvent): void {
    if (MENU_KEYS.some((key) => matchesShortcut(event, key))) return openMenuByKey(event);
    const at = list.selectedIndex;
    const page = Math.max(1, list.rows.screenRows - 1);
    const index = {
      ArrowDown: at + 1,
      ArrowUp: at - 1,
      PageDown: at + page,
      PageUp: at - page,
      Home: 0,
      End: Infinity,
    }[event.key];
    if (index === undefined) return;
    event.preventDefault();
    list.selectAt(index);
  }
</script>

<div class="requests">
  <div class="columns head" role="group" aria-label={t('network.sortBy')}>
    {#each COLUMNS as column (column)}
      {@const sort = list.sort?.column === column ? list.sort : undefined}
      {@const label = t(`network.column.${column}`)}
      <button
        type="button"
        class={column}
        aria-label={sort &&
          t(sort.descending ? 'network.descending' : 'network.ascending', { label })}
        onclick={() => list.sortBy(column)}
      >
        {label}{#if sort?.descending}<ArrowDown size={11} />{:else if sort}<ArrowUp
            size={11}
          />{/if}
      </button>
    {/each}
  </div>
  <div class="rows">
    <VirtualList
      list={list.rows}
      role="listbox"
      aria-label={t('network.requests')}
      aria-activedescendant={selectedIsDrawn ? `${prefix}-${list.selectedId}` : undefined}
      {onkeydown}
      {oncontextmenu}
    >
      {#snippet row(request, index)}
        <RequestRow {list} {request} {index} id="{prefix}-{request.id}" />
      {/snippet}
    </VirtualList>
    <PointMenu
      bind:this={menu}
      label={t('network.actions')}
      items={() => (list.selected ? requestActions(list, list.selected) : [])}
    />
    {#if list.shown.length === 0 && !list.search.busy}
      <Note text={list.all.length === 0 ? emptyText : t('network.noneMatch')} />
    {/if}
  </div>
  <p class="summary">{summary}</p>
</div>

<style>
  .requests {
    display: flex;
    flex-direction: column;
    block-size: 100%;
    container-type: inline-size;
    font-size: var(--size-small);
    font-variant-numeric: tabular-nums;
  }

  .requests :global(.columns) {
    display: grid;
    grid-template-columns: 58px 50px minmax(0, 1fr) 64px 54px;
    gap: 4px;
    padding-inline: 12px 14px;
  }

  .requests :global(:is(.size, .time)) {
    text-align: end;
  }

  .head {
    border-block-end: 1px solid var(--border);
  }

  button {
    padding: 0;
    border: 0;
    background: none;
    color: var(--muted);
    font: inherit;
    line-height: 24px;
    text-align: start;
    white-space: nowrap;
    cursor: pointer;
  }

  button:hover {
    color: var(--text);
  }

  .rows {
    --font-code: var(--font-text);
    --size-code: var(--size-small);
    --line-code: 22px;
    position: relative;
    flex: 1;
    min-block-size: 0;
  }

  .rows :global([role='listbox'][aria-activedescendant]:focus) {
    --active-edge: var(--accent);
    outline: none;
  }

  .summary {
    margin: 0;
    padding-block: 3px;
    padding-inline: 12px;
    border-block-start: 1px solid var(--border);
    background: var(--surface);
    color: var(--muted);
  }

  @container (max-width: 340px) {
    .requests :global(.columns) {
      grid-template-columns: 58px 50px minmax(0, 1fr);
    }

    .requests :global(:is(.size, .time)) {
      display: none;
    }
  }
</style>
