<!-- A view of the viewer: what formatting would change in the source, line by line. -->
<script lang="ts">
  import { onMount } from 'svelte';
  import { formatSize, t } from '@/lib/i18n/messages';
  import { preferences } from '../ui/preferences.svelte';
  import { JobRun } from '../ui/job-run.svelte';
  import ToolFrame from '../viewer/tools/ToolFrame.svelte';
  import type { ViewerSession } from '../viewer/session.svelte';
  import { DiffList } from './diff-list.svelte';
  import SideBySide from './SideBySide.svelte';

  const { viewer }: { viewer: ViewerSession } = $props();
  const run = new JobRun();
  let list = $state.raw<DiffList>();

  async function start(): Promise<void> {
    const { scope, chosenNode, layers } = viewer;
    list = undefined;
    if (!scope) return run.reset();
    const isPart = chosenNode || layers.result;
    const json = isPart ? scope.body : layers.source.body;
    const source = isPart || layers.reading?.binary ? json : layers.text;
    if (run.refuses(Math.max(source.size, json.size))) return;
    const options = $state.snapshot(preferences.current.output);
    const job = await run.open('lineDiff', { source, json, records: scope.records, options });
    if (!job) return;
    const { result } = job;
    if ('limit' in result) {
      run.reset();
      run.failure = t('diff.formattedTooBig', { limit: formatSize(result.limit) });
    } else list = new DiffList(job.ask, result, (error) => viewer.report(error));
  }

  onMount(() => viewer.changes.watch(() => viewer.scope, start));
  onMount(() => preferences.changes.add(start));
</script>

<ToolFrame {viewer} {run} onretry={start}>
  {#snippet controls()}{t('diff.formattingDetail')}{/snippet}
  {#each list ? [list] : [] as each (each)}
    <SideBySide
      list={each}
      headings={[t('diff.source'), t('diff.formatted')]}
      takesFocus={viewer.wantsFocus}
    />
  {/each}
</ToolFrame>
