<!-- The header or one record: its number, which never scrolls away, and the cells in sight. -->
<script lang="ts">
  import ArrowDown from '@lucide/svelte/icons/arrow-down';
  import ArrowUp from '@lucide/svelte/icons/arrow-up';
  import type { HTMLAttributes } from 'svelte/elements';
  import { t } from '@/lib/i18n/messages';
  import type { Cell } from '@/lib/tools/table/cells';
  import type { TableRow } from '@/lib/tools/table/table';
  import { holds } from './grid-selection';
  import GridCell from './GridCell.svelte';
  import type { TableState } from './table-state.svelte';

  interface Props {
    table: TableState;
    /** The grid's, from which the ids of its cells are made. */
    id: string;
    row: number;
    /** The header has none. */
    item?: TableRow;
    inSight: number[];
  }

  const { table, id, row, item, inSight }: Props = $props();
  const { columns, active, area, arrangement } = $derived(table);

  function attributesOf(column: number): HTMLAttributes<HTMLDivElement> {
    return {
      id: `${id}-${row}-${column}`,
      'aria-colindex': column + 2,
      'aria-selected': holds(area, { row, column }),
      'data-active': row === active.row && column === active.column ? '' : undefined,
      style: `inline-size: calc(${columns.layout.widthOf(column)} * var(--character))`,
    };
  }

  /** A string that reads like the word for a missing value keeps its quotes. */
  function textOf(cell: Cell | undefined): string {
    const missing = t('grid.missing');
    if (cell?.kind === 'missing') return missing;
    return cell?.text === missing ? `"${missing}"` : (cell?.text ?? '');
  }
</script>

<div class="row" class:header={!item} role="row" id="{id}-{row}" aria-rowindex={row + 2}>
  {#if item}
    <div class="index" role="rowheader" aria-colindex={1}>{item.record}</div>
    {#each inSight as column (column)}
      {@const cell = item.cells.get(columns.shown[column]!)}
      <GridCell
        text={textOf(cell)}
        role="gridcell"
        data-kind={cell?.kind}
        title={cell && cell.text.length > columns.layout.widthOf(column) / 2
          ? cell.text
          : undefined}
        {...attributesOf(column)}
      />
    {/each}
  {:else}
    <div class="index" role="columnheader" aria-colindex={1} aria-label={t('grid.index')}>#</div>
    {#each inSight as column (column)}
      {@const heading = columns.shown[column]!}
      {@const sort = arrangement.sort?.column === heading ? arrangement.sort : undefined}
      <GridCell
        text={columns.labelOf(heading)}
        mark={sort && (sort.descending ? ArrowDown : ArrowUp)}
        role="columnheader"
        data-numeric={columns.headings[heading]?.hasNumbers ? '' : undefined}
        aria-sort={sort && (sort.descending ? 'descending' : 'ascending')}
        title={columns.labelOf(heading)}
        {...attributesOf(column)}
      />
    {/each}
  {/if}
</div>

<style>
  .row {
    display: flex;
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
  }

  /* Its margin pulls the first cell under it, by as much of that as has scrolled away. */
  .index {
    z-index: 1;
    flex: none;
    margin-inline-end: calc(-1 * var(--covered));
    inline-size: var(--index-width);
    padding-inline: 1ch;
    border-inline-end: 1px solid var(--border);
    background: var(--surface);
    color: var(--muted);
    text-align: end;
    cursor: pointer;
  }
</style>
