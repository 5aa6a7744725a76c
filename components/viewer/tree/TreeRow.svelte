<script lang="ts">
  import type { Row } from '@/lib/document/row';
  import { t } from '@/lib/i18n/messages';
  import SchemaMark from '../schema/SchemaMark.svelte';
  import { lookOf, type RowLook } from './row-look';
  import TokenText from './TokenText.svelte';
  import { openValue } from '../values/open-value';
  import type { ViewerSession } from '../session.svelte';
  import { frame } from '../frame/frame.svelte';

  interface Props {
    viewer: ViewerSession;
    row: Row;
    id: string;
    /** The indentation, which is less than the depth where that would not fit. */
    steps: number;
  }

  /** Up to here a rule sets the indentation: Chrome shares no style between rows that set their own. */
  const SHARED_STEPS = 9;

  const { viewer, row: given, id, steps }: Props = $props();
  const look = $derived(lookOf(viewer, given, steps));

  function onclick(event: MouseEvent): void {
    const { row } = look;
    viewer.tree.select(row);
    const target = event.target as Element;
    if (target.closest('.cut'))
      openValue(viewer, row, target.closest('.key') ? row.key : row.value);
    if (!target.closest('.toggle, .ellipsis, .count')) return;
    getSelection()?.removeAllRanges();
    viewer.tree.fold({ subtree: event.altKey || event.shiftKey });
  }
</script>

<!-- A drag gives every row other text in each frame, so most rows have the same four elements. -->
<!-- The tree has the focus and hears the keys. White space between these tags would be shown. -->
<!-- svelte-ignore a11y_click_events_have_key_events, a11y_interactive_supports_focus -->
<!-- prettier-ignore -->
<div
  {id}
  class="row"
  role="treeitem"
  aria-level={look.row.depth + 1}
  aria-posinset={look.row.position + 1}
  aria-setsize={look.row.siblings}
  aria-expanded={look.isExpanded}
  aria-selected={look.row.id === viewer.tree.active.id}
  data-line={look.row.id + 1}
  data-level={look.level}
  data-steps={steps}
  style:--steps={steps > SHARED_STEPS ? steps : undefined}
  {onclick}
><span class={look.isExpanded === undefined ? undefined : 'toggle'} aria-hidden="true"></span
  ><span class={look.indexClass} data-index={look.index}></span
  ><span class={look.key ? 'key' : undefined}>{look.key}</span>{look.key ? ': ' : ''
  }<span class={look.value ? look.row.kind : undefined}>{look.value}</span
  >{look.comma}{#if !look.value || look.hasNotes}{@render rest(look)}{/if}</div>

<!-- prettier-ignore -->
{#snippet rest({ row, key, value, aids, hasNotes, isFolded, summary, isDuplicate, isBad }: RowLook)
  }{#if row.key && !key}<TokenText token={row.key} kind="key" {viewer} />:&#32;{/if
  }{#if !value}{#if frame.parts && aids?.lines?.isOpen
  }<frame.parts.StringLines token={row.value} {viewer} />{:else
  }<TokenText token={row.value} kind={row.kind} {viewer} link={aids?.link} />{/if
  }{row.comma && row.part !== 'open' ? ',' : ''}{/if
  }{#if hasNotes}<span class:unwrapped={isFolded}>{#if isFolded
  }<span class="ellipsis" class:summary aria-hidden={!summary}><span hidden={summary !== undefined}>…</span
    >{#if frame.parts && summary}<frame.parts.RowSummary line={summary} />{/if}</span
  >{row.kind === 'object' ? '}' : ']'}{row.comma ? ',' : ''}{/if
  }{#if isDuplicate}<span class="duplicate" title={t('viewer.duplicateHint')}
    >{t('viewer.duplicate')}</span
  >{/if}{#if isBad}<span class="bad">{t('reading.badRecord')}</span>{/if
  }{#if viewer.schemaMarks}<SchemaMark {viewer} {row} />{/if
  }{#if frame.parts && (isFolded || aids)}<frame.parts.RowNotes {viewer} {row} {aids}
    hasSummary={summary !== undefined} />{/if}</span>{/if}{/snippet}

<style>
  .row {
    --gutter: 28px;
    --steps: 0;
    --indent: calc(var(--steps) * 2ch);
    position: relative;
    padding-inline: calc(var(--gutter) + var(--indent) + 2ch) 18px;
    background: repeating-linear-gradient(to right, var(--guide) 0 1px, transparent 1px 2ch)
      calc(var(--gutter) - 9px) 0 / max(0px, var(--indent) - 1ch) 100% no-repeat;
    color: var(--json-punctuation);
    text-indent: -2ch;
    white-space: pre-wrap;
    overflow-wrap: anywhere;
  }

  .row[data-steps='1'] {
    --steps: 1;
  }

  .row[data-steps='2'] {
    --steps: 2;
  }

  .row[data-steps='3'] {
    --steps: 3;
  }

  .row[data-steps='4'] {
    --steps: 4;
  }

  .row[data-steps='5'] {
    --steps: 5;
  }

  .row[data-steps='6'] {
    --steps: 6;
  }

  .row[data-steps='7'] {
    --steps: 7;
  }

  .row[data-steps='8'] {
    --steps: 8;
  }

  .row[data-steps='9'] {
    --steps: 9;
  }

  .row:hover {
    background-color: var(--surface);
  }

  .row[aria-selected='true'] {
    background-color: var(--selected);
    box-shadow: inset 2px 0 var(--active-edge, transparent);
  }

  .row[data-level]::before {
    content: attr(data-level) / '';
    position: absolute;
    inset-inline-start: 6px;
    font: 10px / var(--line-code) var(--font-text);
    text-indent: 0;
  }

  .toggle {
    position: absolute;
    inset-block-start: 0;
    inset-inline-start: calc(var(--gutter) + var(--indent) - 20px);
    display: grid;
    place-content: center;
    inline-size: 20px;
    block-size: var(--line-code);
  }

  .toggle::before {
    content: '';
    inline-size: 6px;
    block-size: 6px;
    border: solid;
    border-width: 0 1.5px 1.5px 0;
    opacity: 0.7;
    translate: 1.5px -1px;
    rotate: 45deg;
  }

  [aria-expanded='false'] .toggle::before {
    translate: 0;
    rotate: -45deg;
  }

  .toggle,
  .ellipsis {
    cursor: pointer;
    user-select: none;
  }

  .toggle:hover,
  .ellipsis:hover {
    color: var(--accent);
  }

  .ellipsis {
    margin-inline: 2px;
    padding-inline: 4px;
    border-radius: 4px;
    background: var(--hover);
  }

  .summary {
    margin: 0;
    padding: 0;
    background: none;
    color: var(--muted);
  }

  .summary:hover {
    background: var(--hover);
    color: var(--muted);
  }

  /* It takes the same room whatever it holds, so a summary that comes late moves no row. */
  .unwrapped {
    display: inline-block;
    inline-size: 4ch;
    text-indent: 0;
    white-space: pre;
  }

  .bad,
  .duplicate {
    margin-inline-start: 10px;
    font: var(--size-small) / 1 var(--font-text);
    unicode-bidi: plaintext;
    white-space: nowrap;
    padding-block: 1px;
    padding-inline: 6px;
    border-radius: 4px;
    background: var(--warning-surface);
    color: var(--warning);
    user-select: none;
  }

  @media (forced-colors: active) {
    .row[aria-selected='true'] {
      outline: 2px solid Highlight;
      outline-offset: -2px;
    }
  }
</style>
