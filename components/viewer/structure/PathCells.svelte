<script lang="ts">
  import { formatCount, formatSize, t } from '@/lib/i18n/messages';
  import { percentOf, typesOf } from '@/lib/tools/structure/cells';
  import { countOf, type PathRow } from '@/lib/tools/structure/rows';
  import CellText from '../table/CellText.svelte';
  import { lengthsOf } from './wording';

  /** In characters: about what a line holds at 400 px. */
  const LONG_STEP = 32;

  const { row, size }: { row: PathRow; size: number } = $props();
  const { path, stepLength, pointer, presence, bytes } = $derived(row);
  const lengths = $derived(lengthsOf(row));
  const preview = $derived([lengths, row.preview].filter(Boolean).join(', '));
  const share = $derived(Math.min(bytes / size, 1));

  /** A path that is too long for its line breaks between these, and not inside a key. */
  function stepsOf(text: string): string[] {
    return text.split(/(?=[.[])/);
  }

  /** A key that is too long for a whole line breaks between its words. */
  function wordsOf(step: string): string[] {
    return step.length > LONG_STEP ? step.split(/(?<=[_/-])|(?<=[a-z])(?=[A-Z])/) : [step];
  }
</script>

<!-- prettier-ignore -->
{#snippet breakable(parts: string[])}{#each parts as text, at (at)}<CellText {text} /><wbr />{/each}{/snippet}

<!-- prettier-ignore -->
<div role="gridcell" data-column="path">{@render breakable(stepsOf(path.slice(0, -stepLength)).flatMap(wordsOf))}<span class="step">{@render breakable(wordsOf(path.slice(-stepLength)))}</span></div>
<div role="gridcell" data-column="pointer" class="line" title={pointer}>
  <CellText text={pointer} />
</div>
<div role="gridcell" data-column="type">
  <span class="types">{typesOf(row)}</span>
  {#if presence !== undefined}
    <span class="tag">{t('structure.optional', { share: percentOf(presence) })}</span>
  {/if}
  {#if row.nullable}<span class="tag">{t('structure.nullable')}</span>{/if}
</div>
<div role="gridcell" data-column="values">
  {formatCount(countOf(row))}
</div>
<div
  role="gridcell"
  data-column="size"
  style:--share="{share * 100}%"
  title={t('structure.share', {
    count: bytes,
    share: percentOf(share),
  })}
>
  <bdi>{formatSize(bytes)}</bdi>
</div>
<div role="gridcell" data-column="preview" class="line" title={preview}>
  <bdi>{lengths}</bdi>{lengths && row.preview ? ', ' : ''}<CellText text={row.preview} />
</div>

<style>
  div {
    color: var(--muted);
    font-size: 0.92em;
    overflow-wrap: break-word;
  }

  .line {
    overflow: hidden;
    text-overflow: ellipsis;
    white-space: pre;
  }

  .step {
    color: var(--json-key);
    font-weight: 600;
  }

  .types {
    color: var(--json-keyword);
  }

  .tag {
    display: inline-block;
    padding-inline: 5px;
    border: 1px solid var(--border);
    border-radius: var(--radius);
    font: 0.92em / 1.3 var(--font-text);
    unicode-bidi: plaintext;
  }

  [data-column='preview'] {
    color: var(--text);
  }

  [data-column='size'] {
    position: relative;
    align-self: start;
    color: var(--text);
    white-space: nowrap;
  }

  [data-column='size']::after {
    position: absolute;
    inset-block-end: 0;
    inset-inline-end: 0;
    inline-size: var(--share);
    border-block-end: 2px solid var(--accent);
    opacity: 0.6;
    content: '';
  }
</style>
