<script lang="ts">
  import ChartColumn from '@lucide/svelte/icons/chart-column';
  import { onDestroy, onMount } from 'svelte';
  import { toJavaScript } from '@/lib/document/path';
  import { t } from '@/lib/i18n/messages';
  import Banner from '@/components/ui/Banner.svelte';
  import Button from '@/components/ui/Button.svelte';
  import { indexedScope } from '../tools/indexed-scope';
  import type { Scope } from '../tools/scope';
  import { JobRun } from '@/components/ui/job-run.svelte';
  import ToolFrame from '../tools/ToolFrame.svelte';
  import type { ViewerSession } from '../session.svelte';
  import Chart from './Chart.svelte';
  import ColumnChooser from './ColumnChooser.svelte';
  import Grid from './Grid.svelte';
  import RowFilter from './RowFilter.svelte';
  import { TableState } from './table-state.svelte';

  const { viewer }: { viewer: ViewerSession } = $props();
  const run = new JobRun();
  const scope = $derived(viewer.scope);
  let loaded = $state.raw<TableState>();
  let explanation = $state<string>();
  let charted = $state(false);
  /** Only the first table takes the focus: a later one may be the result of typing. */
  let tables = $state(0);
  let latest: TableState | undefined;
  const table = $derived(run.phase === 'cancelled' || run.failure ? undefined : loaded);
  const hasNumbers = $derived(table !== undefined && table.columns.numeric.length > 0);

  onMount(() => viewer.changes.watch(() => viewer.scope, open));
  onDestroy(() => latest?.close());

  async function open(wanted: Scope | undefined): Promise<void> {
    latest?.close();
    latest = loaded = explanation = undefined;
    run.reset();
    if (!wanted) return;
    const job = await run.open('table', () => indexedScope(viewer, wanted));
    if (!job) return;
    if (!job.result?.records) {
      explanation = t(job.result ? 'grid.empty' : 'grid.noArray');
      return run.reset();
    }
    const opened = (latest = new TableState(viewer, wanted, run, job));
    await opened.load();
    if (latest !== opened) return;
    loaded = opened;
    tables++;
  }

  function sizeOf({ facts, list, columns }: TableState): string {
    const size = {
      shown: list.page.total,
      rows: facts.records,
      columns: columns.shown.length,
    };
    const text = t(size.shown === size.rows ? 'grid.size' : 'grid.filteredSize', size);
    const count = columns.hidden.size;
    return count > 0 ? t('grid.someHidden', { size: text, count }) : text;
  }

  function notesOn({ facts: { path }, columns }: TableState): string {
    const { capped, headings, duplicates } = columns.facts;
    const source = toJavaScript([...(scope?.path ?? []), ...path]);
    const notes = [
      path.length > 0 && t('grid.source', { path: source }),
      capped && t('grid.capped', { count: headings.length }),
      duplicates > 0 && t('tools.duplicates', { count: duplicates }),
    ];
    return notes.filter(Boolean).join(' ');
  }
</script>

<ToolFrame {viewer} {run} onretry={() => open(scope)}>
  {#snippet controls()}
    {#if table}
      <RowFilter {table} />
      <ColumnChooser {table} />
      <Button
        label={t('grid.chart')}
        icon={ChartColumn}
        iconOnly="narrow"
        disabled={!hasNumbers}
        aria-pressed={charted}
        onclick={() => (charted = !charted && !table.refusesArranging())}
      />
      <span role="status">{sizeOf(table)}</span>
      {#if table.columns.facts.areSampled}<span class="searching">{t('grid.searching')}</span>{/if}
    {/if}
  {/snippet}
  {#if explanation}<Banner level="info" text={explanation} />{/if}
  {#each table ? [table] : [] as shown (shown)}
    {@const notes = notesOn(shown)}
    <div class="table">
      {#if notes}<Banner level="info" text={notes} />{/if}
      {#if charted && hasNumbers}<Chart table={shown} />{/if}
      <Grid table={shown} takesFocus={viewer.wantsFocus && tables === 1} />
    </div>
  {/each}
</ToolFrame>

<style>
  .table {
    position: absolute;
    inset: 0;
    display: flex;
    flex-direction: column;
  }
</style>
