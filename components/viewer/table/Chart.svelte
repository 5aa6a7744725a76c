<script lang="ts">
  import { onMount, untrack } from 'svelte';
  import { formatCount, t } from '@/lib/i18n/messages';
  import type { Series } from '@/lib/tools/table/series';
  import { plotOf, tickLabels, type ChartKind } from '@/lib/tools/table/plot';
  import type { TableState } from './table-state.svelte';

  const STRETCHES = 400;
  /** In pixels. */
  const ABOVE = 24;
  const BELOW = 36;
  const AFTER = 28;
  const DIGIT = 7;

  const { table }: { table: TableState } = $props();
  const { columns } = $derived(table);
  const numeric = $derived(columns.numeric);
  let column = $state(
    untrack(() => numeric.find((each) => each === table.activeColumn) ?? numeric[0]!),
  );
  let kind = $state<ChartKind>('bar');
  let shown = $state.raw<{ series: Series; label: string }>();
  let width = $state(0);
  let height = $state(0);

  onMount(() => table.changes.watch(() => table.arrangement, draw));

  function draw(): void {
    const charted = column;
    table.list.tasks.runLatest('chart', async () => {
      const series = await table.series(charted, STRETCHES);
      if (series) shown = { series, label: columns.labelOf(charted) };
    });
  }

  function notesOn({ rows, plotted }: Series): string {
    const notes = [t('grid.rounded')];
    if (rows > STRETCHES) notes.push(t('grid.downsampled', { count: Math.ceil(rows / STRETCHES) }));
    if (plotted < rows) notes.push(t('grid.skipped', { count: rows - plotted }));
    return notes.join(' ');
  }
</script>

<div class="chart">
  <div class="choices">
    <label>
      {t('grid.chartColumn')}
      <select bind:value={column} onchange={draw}>
        {#each numeric as each (each)}<option value={each}>{columns.labelOf(each)}</option>{/each}
      </select>
    </label>
    <label>
      {t('grid.chartKind')}
      <select bind:value={kind}>
        <option value="bar">{t('grid.bar')}</option>
        <option value="line">{t('grid.line')}</option>
      </select>
    </label>
  </div>
  <div class="picture" dir="ltr" bind:clientWidth={width} bind:clientHeight={height}>
    {#if shown?.series.extent}
      {@const { series, label } = shown}
      {@const { min, max } = shown.series.extent}
      {@const tall = Math.max(1, height - ABOVE - BELOW)}
      {@const labels = tickLabels(plotOf(series, kind, 1, 1).valueTicks.map(({ value }) => value))}
      {@const before = Math.max(...labels.map(({ length }) => length)) * DIGIT + 10}
      {@const wide = Math.max(1, width - before - AFTER)}
      {@const plot = plotOf(series, kind, wide, tall)}
      <svg
        role="img"
        aria-label={t('grid.chartSummary', {
          kind: t(`grid.${kind}`),
          column: label,
          count: series.plotted,
          min: String(min),
          max: String(max),
        })}
      >
        <text y="13">{label}</text>
        <g transform="translate({before} {ABOVE})">
          {#each plot.valueTicks as { y }, at (at)}
            <line x2={wide} y1={y} y2={y} />
            <text x="-6" y={y + 4} text-anchor="end">{labels[at]}</text>
          {/each}
          <path class={kind} d={plot.path} />
          {#each plot.rowTicks as { row, x } (row)}
            <text {x} y={tall + 16} text-anchor="middle">{formatCount(row)}</text>
          {/each}
          <text x={wide / 2} y={tall + 31} text-anchor="middle">{t('grid.rowAxis')}</text>
        </g>
      </svg>
    {/if}
  </div>
  {#if shown}
    <p>{shown.series.extent ? notesOn(shown.series) : t('grid.nothingToPlot')}</p>
  {/if}
</div>

<style>
  .chart {
    display: flex;
    flex: 0 1 min(280px, 55%);
    flex-direction: column;
    gap: 4px;
    padding-block: 6px;
    padding-inline: 10px;
    border-block-end: 1px solid var(--border);
    color: var(--muted);
  }

  .choices,
  label {
    display: flex;
    align-items: center;
    gap: 6px 10px;
  }

  select {
    block-size: var(--control);
    max-inline-size: 36cqi;
    border: 1px solid var(--border);
    border-radius: var(--radius);
    background: var(--background);
    color: var(--text);
    font: inherit;
  }

  .picture {
    position: relative;
    flex: 1;
    min-block-size: 80px;
  }

  svg {
    position: absolute;
    inline-size: 100%;
    block-size: 100%;
    fill: currentColor;
    font-size: 11px;
  }

  line {
    stroke: var(--border);
  }

  .bar {
    fill: var(--accent);
  }

  .line {
    fill: none;
    stroke: var(--accent);
    stroke-linecap: round;
    stroke-linejoin: round;
    stroke-width: 2;
  }

  p {
    margin: 0;
    font-size: var(--size-small);
  }
</style>
