<script lang="ts">
  import Download from '@lucide/svelte/icons/download';
  import PanelTop from '@lucide/svelte/icons/panel-top';
  import { onDestroy, onMount } from 'svelte';
  import { formatCount, t } from '@/lib/i18n/messages';
  import { DEFAULT_MAX_PATHS } from '@/lib/tools/shape/limits';
  import Banner from '@/components/ui/Banner.svelte';
  import Button from '@/components/ui/Button.svelte';
  import Menu from '@/components/ui/Menu.svelte';
  import RunStatus from '@/components/ui/RunStatus.svelte';
  import { JobRun } from '@/components/ui/job-run.svelte';
  import ToolFrame from '../tools/ToolFrame.svelte';
  import type { ViewerSession } from '../session.svelte';
  import Explanation from './Explanation.svelte';
  import PathTable from './PathTable.svelte';
  import { saveTable } from './save-table';
  import StatisticsList from './StatisticsList.svelte';
  import { lastMaxPaths, StructureState } from './structure-state.svelte';

  const PATH_CAPS = [1000, 20_000, DEFAULT_MAX_PATHS, 500_000];

  const { viewer }: { viewer: ViewerSession } = $props();
  const run = new JobRun();
  const saving = new JobRun();
  const scope = $derived(viewer.scope);
  let maxPaths = $derived(lastMaxPaths(scope) ?? DEFAULT_MAX_PATHS);
  let loaded = $state.raw<StructureState>();
  let summarized = $state(true);
  /** Only the first table takes the focus: a later one is the result of using another control. */
  let tables = $state(0);
  let openings = 0;
  const structure = $derived(run.phase === 'cancelled' || run.failure ? undefined : loaded);
  const saveItems = $derived(
    (['csv', 'docx'] as const).map((format) => ({
      label: t(`structure.save.${format}`),
      disabled: !structure?.shelved,
      run: () =>
        void saveTable(viewer, structure!, format, saving).catch((error) => viewer.report(error)),
    })),
  );

  onMount(() => viewer.changes.watch(() => viewer.scope, open));
  onDestroy(() => loaded?.remember());

  async function open(): Promise<void> {
    const opening = ++openings;
    loaded?.remember();
    loaded = undefined;
    run.reset();
    const opened = scope && (await StructureState.open(viewer, scope, maxPaths, run));
    if (!opened || opening !== openings) return;
    loaded = opened;
    tables++;
  }
</script>

<ToolFrame {viewer} {run} onretry={open}>
  {#snippet controls()}
    <label>
      {t('structure.maxPaths')}
      <select bind:value={maxPaths} onchange={open}>
        {#each PATH_CAPS as count (count)}<option value={count}>{formatCount(count)}</option>{/each}
      </select>
    </label>
    <Button
      label={t('structure.summary')}
      icon={PanelTop}
      iconOnly="narrow"
      aria-pressed={summarized}
      onclick={() => (summarized = !summarized)}
    />
    <Menu label={t('structure.save')} icon={Download} items={saveItems} />
  {/snippet}
  {#each structure ? [structure] : [] as shown (shown)}
    {@const { overview } = shown}
    <div class="structure">
      <RunStatus run={saving} />
      {#if overview?.capped}
        <Banner level="info" text={t('structure.capped', { count: shown.maxPaths })} />
      {/if}
      <!-- svelte-ignore a11y_no_noninteractive_tabindex -->
      <section hidden={!summarized} aria-label={t('structure.summary')} tabindex="0">
        {#if overview}
          <Explanation structure={shown} {overview} />
          <StatisticsList statistics={overview.statistics} />
        {:else}
          <p>{t('structure.reading')}</p>
        {/if}
      </section>
      <PathTable structure={shown} takesFocus={viewer.wantsFocus && tables === 1} />
    </div>
  {/each}
</ToolFrame>

<style>
  .structure {
    position: absolute;
    inset: 0;
    display: flex;
    flex-direction: column;
    overflow: hidden auto;
    container-type: inline-size;
  }

  section:not([hidden]) {
    display: flex;
    flex: none;
    flex-wrap: wrap;
    gap: 12px 32px;
    overflow: auto;
    max-block-size: 42%;
    padding-block: 10px;
    padding-inline: 14px;
    border-block-end: 1px solid var(--border);
  }

  /* About as tall as the statistics that take its place, so that the paths do not jump. */
  p {
    block-size: 9lh;
    margin: 0;
    color: var(--muted);
  }

  section :global(h2) {
    margin-block: 0 4px;
    font: inherit;
    font-weight: 600;
  }
</style>
