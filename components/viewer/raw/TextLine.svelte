<!-- A row of the raw view. Labels are drawn by CSS, so that selecting it gives the body's own text. -->
<script lang="ts">
  import type { TextRow } from '@/lib/document/row';
  import { splitIsolates } from '@/lib/viewer/isolates';
  import { splitInvisible } from '@/lib/viewer/readable';
  import type { Piece } from '@/lib/viewer/pieces';

  interface Props {
    row: TextRow;
    pieces?: Piece[];
    /** It has no tokens to keep in order. */
    isProse?: boolean;
  }

  const { row, pieces, isProse }: Props = $props();
  const before = $derived(row.text.slice(0, row.mark));
  const [marked = ''] = $derived(row.text.slice(before.length, before.length + 2));
  const after = $derived(row.text.slice(before.length + marked.length));
</script>

<!-- prettier-ignore -->
{#snippet characters(part: string)}{#each splitInvisible(part) as { text, escape }, index (index)
  }{#if escape}<bdi data-escape={escape}>{text}</bdi>{:else}{text}{/if}{/each}{/snippet}

<!-- prettier-ignore -->
{#snippet source(part: string)}{#each splitIsolates(part) as { text, isolated }, index (index)
  }{#if isolated && !isProse}<span dir="auto">{@render characters(text)}</span
  >{:else}{@render characters(text)}{/if}{/each}{/snippet}

<!-- prettier-ignore -->
<div class="line" class:marked={row.mark !== undefined} data-line={row.continued ? '' : row.line}
  >{#each pieces ?? [] as { text, tone }, index (index)
  }<span class={tone}>{@render source(text)}</span
  >{:else}{@render source(before)}{/each}{#if row.mark !== undefined}<mark>{@render source(marked)}</mark
  >{@render source(after)}{/if}{#if row.text === ''}<br />{/if}</div
>

<style>
  .line {
    --gutter: calc(var(--digits) * 1ch + 12px);
    position: relative;
    padding-inline: calc(var(--gutter) + 16px) 18px;
    white-space: break-spaces;
    word-break: break-all;
    overflow-wrap: anywhere;
    tab-size: 4;
  }

  .line::before {
    content: attr(data-line) / '';
    position: absolute;
    inset-inline-start: 0;
    inline-size: var(--gutter);
    color: var(--muted);
    text-align: end;
  }

  .marked {
    background: var(--error-surface);
  }

  mark {
    scroll-margin-block: 60px;
    border-radius: 2px;
    outline: 1px solid var(--error);
    background: var(--error);
    color: var(--background);
  }

  mark:empty {
    padding-inline-end: 1ch;
  }

  bdi::before {
    content: attr(data-escape);
    border-radius: 3px;
    background: var(--warning-surface);
    color: var(--warning);
  }
</style>
