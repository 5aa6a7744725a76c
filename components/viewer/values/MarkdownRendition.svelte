<script lang="ts">
  import { onDestroy } from 'svelte';
  import type { MarkdownNode } from '@/lib/decode/values/markdown';
  import { formatSize, t } from '@/lib/i18n/messages';
  import { JobRun } from '@/components/ui/job-run.svelte';
  import { stickToEnd } from '@/components/ui/stick-to-end';
  import { TaskQueue } from '@/lib/viewer/task-queue';
  import MarkdownBlocks from './MarkdownBlocks.svelte';

  /** In bytes. Every element is drawn at once, so more would stall the page. */
  const MARKDOWN_LIMIT = 100_000;
  const { source }: { source: Blob } = $props();
  const run = new JobRun();
  const tasks = new TaskQueue(reportError);
  let isGone = false;
  let nodes = $state.raw<MarkdownNode[]>();

  // A source that grows is parsed again, and what was last parsed stays on show meanwhile.
  $effect(() => {
    const wanted = source;
    if (wanted.size <= MARKDOWN_LIMIT) tasks.runLatest('parse', () => parse(wanted));
  });
  onDestroy(() => {
    isGone = true;
    run.reset();
  });

  async function parse(wanted: Blob): Promise<void> {
    if (!isGone) nodes = await run.start('markdown', { source: wanted });
  }
</script>

{#if source.size > MARKDOWN_LIMIT}
  <p>{t('values.markdownTooBig', { limit: formatSize(MARKDOWN_LIMIT) })}</p>
{:else if nodes}
  <!-- svelte-ignore a11y_no_noninteractive_tabindex -->
  <article tabindex="0" dir="auto" {@attach stickToEnd}><MarkdownBlocks blocks={nodes} /></article>
{:else if run.failure}
  <p role="alert">{run.failure}</p>
{:else}
  <p>{t('values.decoding')}</p>
{/if}

<style>
  article {
    overflow: auto;
    block-size: 100%;
    padding-block: 6px;
    padding-inline: 20px;
  }
</style>
