<!-- Draws parsed Markdown. Its text only ever becomes text nodes. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import type { MarkdownNode } from '@/lib/decode/values/markdown';
  import { textOf } from '@/lib/decode/values/markdown-outline';

  interface Props {
    blocks: MarkdownNode[];
    /** The level of the heading that the blocks stand under. By default, a dialog's title. */
    titleLevel?: number;
    /** Stands above each code block that holds JSON, and is given its text. */
    aboveJson?: Snippet<[string]>;
  }

  const { blocks, titleLevel = 2, aboveJson }: Props = $props();
</script>

<!-- prettier-ignore -->
{#snippet content(nodes: MarkdownNode[])}{#each nodes as node, index (index)
  }{#if typeof node === 'string'}{node}{:else if node.href
  }<a href={node.href} target="_blank" rel="noreferrer">{@render content(node.children)}</a
  >{:else if node.children.length === 0}<svelte:element this={node.tag} />{:else
  }{#if node.isJson}{@render aboveJson?.(textOf(node))}{/if
  }<svelte:element this={node.tag} {...{ start: node.start }} aria-level={node.depth && node.depth + titleLevel}>{@render content(node.children)}</svelte:element
  >{/if}{/each}{/snippet}

<div class="markdown">{@render content(blocks)}</div>

<style>
  .markdown {
    font-size: 14px;
    line-height: 1.6;
    overflow-wrap: anywhere;
  }

  a {
    color: var(--accent);
  }

  .markdown :global {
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
