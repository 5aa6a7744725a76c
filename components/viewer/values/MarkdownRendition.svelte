<script lang="ts">
  import { onMount } from 'svelte';
  import type { MarkdownNode } from '@/lib/decode/values/markdown';
  import { formatSize, t } from '@/lib/i18n/messages';
  import { JobRun } from '@/components/ui/job-run.svelte';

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

<!-- prettier-ignore -->
{#snippet content(nodes: MarkdownNode[])}{#each nodes as node, index (index)
  }{#if typeof node === 'string'}{node}{:else if node.href
  }<a href={node.href} target="_blank" rel="noreferrer">{@render content(node.children)}</a
  >{:else if node.children.length === 0}<svelte:element this={node.tag} />{:else
  }<svelte:element this={node.tag} {...{ start: node.start }}>{@render content(node.children)}</svelte:element
  >{/if}{/each}{/snippet}

{#if source.size > MARKDOWN_LIMIT}
  <p>{t('values.markdownTooBig', { limit: formatSize(MARKDOWN_LIMIT) })}</p>
{:else if nodes}
  <!-- svelte-ignore a11y_no_noninteractive_tabindex -->
  <article tabindex="0" dir="auto">{@render content(nodes)}</article>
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
    font-size: 14px;
    line-height: 1.6;
    overflow-wrap: anywhere;
  }

  a {
    color: var(--accent);
  }

  article :global {
    :is(h3, h4, h5, h6) {
      margin-block: 1em 0.4em;
      font-size: 1em;
    }

    h3 {
      font-size: 1.5em;
    }

    h4 {
      font-size: 1.2em;
    }

    :is(pre, code) {
      padding: 1px 4px;
      border-radius: 4px;
      background: var(--hover);
      font: var(--size-code) / var(--line-code) var(--font-code);
      white-space: pre-wrap;
    }

    pre {
      padding: 10px;
    }

    blockquote {
      margin-inline: 0;
      padding-inline-start: 12px;
      border-inline-start: 3px solid var(--border);
      color: var(--muted);
    }

    table {
      border-collapse: collapse;
    }

    :is(th, td) {
      padding: 4px 10px;
      border: 1px solid var(--border);
    }
  }
</style>
