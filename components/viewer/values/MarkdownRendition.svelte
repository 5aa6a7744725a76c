<script lang="ts">
  import { onMount } from 'svelte';
  import type { MarkdownNode } from '@/lib/decode/values/markdown';
  import { formatSize, t } from '@/lib/i18n/messages';
  import { JobRun } from '@/components/ui/job-run.svelte';
  import MarkdownBlocks from './MarkdownBlocks.svelte';

  /** In bytes. Every element is drawn at once, so more would stall the page. */
  const MARKDOWN_LIMIT = 100_000;
  const { source }: { source: Blob } = $props();
  const run = new JobRun();
  let nodes = $state.raw<MarkdownNode[]>();

  onMount(() => {
    if (source.size <= MARKDOWN_LIMIT)
      void run.start('markdown', { source }).then((parsed) => (nodes = parsed));
    return () => run.reset();
  });
</script>

{#if source.size > MARKDOWN_LIMIT}
  <p>{t('values.markdownTooBig', { limit: formatSize(MARKDOWN_LIMIT) })}</p>
{:else if nodes}
  <!-- svelte-ignore a11y_no_noninteractive_tabindex -->
  <article tabindex="0" dir="auto"><MarkdownBlocks blocks={nodes} /></article>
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
