<script lang="ts">
  import type { Row, Token } from '@/lib/document/row';
  import { formatCount, t } from '@/lib/i18n/messages';
  import SchemaMark from '../schema/SchemaMark.svelte';
  import { indexOf, isPadded } from './item-index';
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
  /** Visible characters that run left to right, but no backslash: Latin, Greek, Cyrillic and CJK. */
  const PLAIN_TEXT =
    /^[ -[\]-~\u00a1-\u00ac\u00ae-\u02ff\u0370-\u0482\u3001-\u3029\u3041-\u3096\u30a0-\u30ff\u4e00-\u9fff\uac00-\ud7a3\uff01-\uff9f]*$/;
  const START_OF_LINK = /^"(https?:|\/)/i;

  const { viewer, row, id, steps }: Props = $props();
  const isObject = $derived(row.kind === 'object');
  const opens = $derived(row.part === 'open');
  const folded = $derived(opens && row.folded);
  const comma = $derived(row.comma && (folded || !opens) ? ',' : '');
  const index = $derived(indexOf(row));
  const parts = $derived(viewer.tree.list.viewport?.isLeaping ? undefined : frame.parts);
  const aids = $derived(parts?.aidsOf(viewer, row));
  const summary = $derived(folded ? parts?.summaryFor(viewer, row, steps) : undefined);
  const plainKey = $derived(row.key && isPlainString(row.key));
  const plainValue = $derived(
    row.kind === 'string'
      ? isPlainString(row.value) && !START_OF_LINK.test(row.value.text) && !aids?.link
      : !row.value.cut,
  );
  const isDuplicate = $derived(row.duplicate && row.key !== undefined);
  const isBad = $derived(row.kind === 'string' && viewer.layers.isBadRecord(row.value.start));
  const hasMore = $derived(Boolean(folded || aids || isDuplicate || isBad || viewer.schemaMarks));

  /** A key or string that is shown just as it is spelled. */
  function isPlainString({ text, cut }: Token): boolean {
    return !cut && PLAIN_TEXT.test(text);
  }

  function onclick(event: MouseEvent): void {
    viewer.tree.select(row);
    const target = event.target as Element;
    if (target.closest('.cut'))
      openValue(viewer, row, target.closest('.key') ? row.key : row.value);
    if (!target.closest('.toggle, .ellipsis, .count')) return;
    getSelection()?.removeAllRanges();
    viewer.tree.fold({ subtree: event.altKey || event.shiftKey });
  }
</script>

<!-- Rows are made by the screenful, so the common ones take few blocks and no components. -->
<!-- The tree has the focus and hears the keys. White space between these tags would be shown. -->
<!-- svelte-ignore a11y_click_events_have_key_events, a11y_interactive_supports_focus -->
<!-- prettier-ignore -->
<div
  {id}
  class="row"
  role="treeitem"
  aria-level={row.depth + 1}
  aria-posinset={row.position + 1}
  aria-setsize={row.siblings}
  aria-expanded={opens ? !folded : aids?.lines?.isOpen}
  aria-selected={row.id === viewer.tree.active.id}
  data-line={row.id + 1}
  data-level={steps < row.depth ? formatCount(row.depth + 1) : undefined}
  data-steps={steps}
  style:--steps={steps > SHARED_STEPS ? steps : undefined}
  {onclick}
>{#if opens || aids?.lines}<span class="toggle" aria-hidden="true"></span>{/if
  }{#if index !== undefined}<span class="index" class:padded={isPadded(row)} data-index={index}></span>{/if
  }{#if plainKey}<span class="key">{row.key!.text}</span>:&#32;{:else if row.key
  }<TokenText token={row.key} kind="key" {viewer} />:&#32;{/if
  }{#if plainValue}<span class={row.kind}>{row.value.text}</span>{:else if frame.parts && aids?.lines?.isOpen
  }<frame.parts.StringLines token={row.value} {viewer} />{:else
  }<TokenText token={row.value} kind={row.kind} {viewer} link={aids?.link} />{/if
  }{folded ? '' : comma}{#if hasMore}<span class:unwrapped={folded}>{#if folded
  }<span class="ellipsis" class:summary aria-hidden={!summary}><span hidden={summary !== undefined}>…</span
    >{#if frame.parts && summary}<frame.parts.RowSummary line={summary} />{/if}</span
  >{isObject ? '}' : ']'}{comma}{/if
  }{#if isDuplicate}<span class="duplicate" title={t('viewer.duplicateHint')}
    >{t('viewer.duplicate')}</span
  >{/if}{#if isBad}<span class="bad">{t('reading.badRecord')}</span>{/if
  }{#if viewer.schemaMarks}<SchemaMark {viewer} {row} />{/if
  }{#if frame.parts && (folded || aids)}<frame.parts.RowNotes {viewer} {row} {aids}
    hasSummary={summary !== undefined} />{/if}</span>{/if}</div>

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
