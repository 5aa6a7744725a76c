<!-- A finished diff: its tally, the way from change to change, and the rows. -->
<script lang="ts">
  import ChevronDown from '@lucide/svelte/icons/chevron-down';
  import ChevronUp from '@lucide/svelte/icons/chevron-up';
  import type { Snippet } from 'svelte';
  import { on } from 'svelte/events';
  import { toJsonPath } from '@/lib/document/path';
  import { t } from '@/lib/i18n/messages';
  import Button from '../ui/Button.svelte';
  import { describeShortcut, matchesShortcut } from '../ui/shortcuts';
  import VirtualList from '../ui/VirtualList.svelte';
  import { DIFF_KEYS } from './diff-keys';
  import type { DiffList } from './diff-list.svelte';
  import DiffCell from './DiffCell.svelte';

  interface Props {
    list: DiffList;
    headings: string[];
    /** Follows the counts. */
    remark?: string;
    takesFocus?: boolean;
    actions?: Snippet;
  }

  const { list, headings, remark, takesFocus, actions }: Props = $props();
  const { tally, current } = $derived(list);
  const KINDS = ['added', 'removed', 'changed', 'moved'] as const;
  const STEPS = DIFF_KEYS.map(({ direction, label, keys }) => ({
    direction,
    label,
    key: keys[0]!,
    icon: direction < 0 ? ChevronUp : ChevronDown,
  }));
  const summary = $derived.by(() => {
    const counts = KINDS.filter((kind) => tally.counts[kind] > 0).map((kind) =>
      t(`diff.count.${kind}`, { count: tally.counts[kind] }),
    );
    return [counts.join(' · ') || t('diff.none'), remark].filter(Boolean).join(' · ');
  });
  let root: HTMLElement;

  function onkeydown(event: KeyboardEvent): void {
    const step = STEPS.find(({ key }) => matchesShortcut(event, key));
    if (!step) return;
    event.preventDefault();
    list.step(step.direction);
  }

  function unfold(index: number): void {
    // The button is about to go.
    root.querySelector<HTMLElement>('[role=list]')?.focus({ preventScroll: true });
    list.unfold(index);
  }
</script>

<div class="diff" bind:this={root} {@attach (element) => on(element, 'keydown', onkeydown)}>
  <div class="bar">
    <span class="summary" role="status">{summary}</span>
    {#if tally.changes > 0}
      <span class="place" role="status">
        {#if current?.path}<code dir="ltr">{toJsonPath(current.path)}</code>{/if}
        <span>
          {current && t('diff.position', { position: current.change + 1, total: tally.changes })}
        </span>
      </span>
      {#each STEPS as { direction, label, key, icon } (key)}
        <Button
          {label}
          {icon}
          title={t('diff.shortcut', { label, key: describeShortcut(key) })}
          iconOnly="always"
          onclick={() => list.step(direction)}
        />
      {/each}
    {/if}
    {@render actions?.()}
  </div>
  <div class="pair headings" dir="ltr">
    {#each headings as heading, index (index)}<span title={heading}>
        <bdi>{heading}</bdi>
      </span>{/each}
  </div>
  <div class="rows" dir="ltr">
    <VirtualList list={list.rows} role="list" aria-label={t('diff.rows')} {takesFocus}>
      {#snippet row({ status, left, right, change, hidden, folded }, index)}
        {@const onunfold = folded ? () => unfold(index) : undefined}
        <div
          class="pair"
          role="listitem"
          aria-current={change !== undefined && change === current?.change}
        >
          {#if hidden}
            <button type="button" class="fold" onclick={() => unfold(index)}>
              {t('diff.hidden', { count: hidden })}
            </button>
          {:else}
            <DiffCell cell={left} {status} side="left" {onunfold} />
            <DiffCell cell={right} {status} side="right" {onunfold} />
          {/if}
        </div>
      {/snippet}
    </VirtualList>
  </div>
</div>

<style>
  .diff {
    --added: light-dark(#15703f, #8fd0a0);
    display: flex;
    flex-direction: column;
    block-size: 100%;
    container-type: inline-size;
  }

  .bar {
    position: relative;
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    justify-content: end;
    gap: 2px;
    min-block-size: calc(var(--control) + 7px);
    padding-block: 3px;
    padding-inline: 14px 8px;
    border-block-end: 1px solid var(--border);
  }

  .summary {
    margin-inline-end: auto;
    padding-inline-end: 10px;
  }

  .place {
    display: flex;
    flex: 1 1 100px;
    align-items: baseline;
    justify-content: end;
    gap: 10px;
    min-inline-size: 0;
    padding-inline-end: 4px;
    color: var(--muted);
    font-variant-numeric: tabular-nums;
    white-space: nowrap;
  }

  code,
  .headings > span {
    overflow: hidden;
    text-overflow: ellipsis;
    white-space: nowrap;
  }

  code {
    font: var(--size-small) var(--font-code);
  }

  .pair {
    position: relative;
    display: grid;
    grid-template-columns: repeat(2, minmax(0, 1fr));
  }

  .pair[aria-current='true']::before {
    content: '';
    position: absolute;
    inset-block: 0;
    border-inline-start: 3px solid var(--accent);
  }

  .headings {
    border-block-end: 1px solid var(--border);
    background: var(--surface);
    color: var(--muted);
    font-size: var(--size-small);
  }

  .headings > span {
    padding-block: 3px;
    padding-inline: 14px;
  }

  .headings > span + span {
    border-inline-start: 1px solid var(--border);
  }

  .rows {
    flex: 1;
    min-block-size: 0;
  }

  .fold {
    grid-column: 1 / -1;
    padding: 0;
    border: 0;
    background: var(--hover);
    color: var(--muted);
    font: var(--size-small) / var(--line-code) var(--font-text);
    cursor: pointer;
  }

  .fold:hover {
    color: var(--accent);
  }
</style>
