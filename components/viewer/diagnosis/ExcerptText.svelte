<!-- Part of a line, with a stretch of it marked. White space between these tags would be shown. -->
<script lang="ts">
  import type { Excerpt } from '@/lib/decode/diagnose/locate';
  import { splitInvisible } from '@/lib/viewer/readable';

  const { excerpt, tone }: { excerpt: Excerpt; tone: 'error' | 'warning' | 'note' } = $props();
  const marked = $derived(excerpt.marked.replace(/\r\n?|\n/g, '↵').replaceAll('\t', '⇥'));
</script>

<!-- prettier-ignore -->
{#snippet visible(string: string)}{#each splitInvisible(string) as { text, escape }, index (index)}{#if escape
  }<i>{escape}</i>{:else}{text}{/if}{/each}{/snippet}

<!-- prettier-ignore -->
<code dir="ltr">{@render visible(excerpt.before)}<span class="marked {tone}">{@render visible(marked)}</span>{@render visible(excerpt.after)}</code>

<style>
  code {
    color: var(--muted);
    font: var(--size-small) / 1.5 var(--font-code);
    white-space: pre-wrap;
    overflow-wrap: anywhere;
    tab-size: 2;
  }

  .marked {
    padding-inline: 2px;
    border-block-end: 2px solid var(--accent);
    border-radius: 2px;
    background: var(--selected);
    color: var(--text);
  }

  .error {
    border-color: var(--error);
    background: var(--error-surface);
  }

  .warning {
    border-color: var(--warning);
    background: var(--warning-surface);
  }
</style>
