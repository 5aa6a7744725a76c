<!-- XML or HTML as indented text. It is on screen at once, and takes its colours when they come. -->
<script lang="ts">
  import { onDestroy, onMount } from 'svelte';
  import { HIGHLIGHT_LIMIT, isTagMarkup } from '@/lib/decode/markup';
  import type { Run } from '@/lib/engine/jobs/highlight';
  import { t } from '@/lib/i18n/messages';
  import TextView from '../raw/TextView.svelte';
  import type { ViewerSession } from '../session.svelte';
  import { piecesOf } from '@/lib/viewer/pieces';
  import type { JsonDocument } from '@/lib/engine/json-document';
  import { JobRun } from '@/components/ui/job-run.svelte';

  const { viewer }: { viewer: ViewerSession } = $props();
  const run = new JobRun();
  let runs = $state.raw<Run[]>([]);

  async function highlight({ body: text }: JsonDocument): Promise<void> {
    const format = viewer.layers.reading?.format;
    run.reset();
    runs = [];
    if (!isTagMarkup(format) || text.size > HIGHLIGHT_LIMIT) return;
    runs = (await run.start('highlight', { text, format })) ?? runs;
    if (run.cause) viewer.report(run.cause);
  }

  onMount(() => viewer.changes.watch(() => viewer.document, highlight));
  onDestroy(() => run.reset());
</script>

<TextView {viewer} label={t('reading.sourceLabel')} piecesOf={(row) => piecesOf(row, runs)} />
