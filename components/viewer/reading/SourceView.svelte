<!-- XML or HTML as indented text. It is on screen at once, and takes its colours when they come. -->
<script lang="ts">
  import { onMount } from 'svelte';
  import { HIGHLIGHT_LIMIT, isMarkup } from '@/lib/decode/markup';
  import { runJob } from '@/lib/engine/jobs/client';
  import type { Run } from '@/lib/engine/jobs/highlight';
  import { t } from '@/lib/i18n/messages';
  import TextView from '../raw/TextView.svelte';
  import type { ViewerSession } from '../session.svelte';
  import { piecesOf } from '@/lib/viewer/pieces';

  const { viewer }: { viewer: ViewerSession } = $props();
  let runs = $state.raw<Run[]>([]);

  onMount(() => {
    const text = viewer.client.body;
    const format = viewer.documents.reading?.format;
    if (!isMarkup(format) || text.size > HIGHLIGHT_LIMIT) return;
    const job = new AbortController();
    runJob('highlight', { text, format }, { signal: job.signal }).then(
      (found) => (runs = found),
      (error) => job.signal.aborted || viewer.report(error),
    );
    return () => job.abort();
  });
</script>

<TextView {viewer} label={t('reading.sourceLabel')} piecesOf={(row) => piecesOf(row, runs)} />
