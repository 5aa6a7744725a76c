<script lang="ts">
  import { on } from 'svelte/events';
  import { t } from '@/lib/i18n/messages';
  import { preferences } from '@/components/ui/preferences.svelte';
  import VirtualList from '@/components/ui/VirtualList.svelte';
  import { indentSteps } from './indentation';
  import { frame } from '../frame/frame.svelte';
  import { runTreeKey } from './tree-keys';
  import TreeRow from './TreeRow.svelte';
  import type { ViewerSession } from '../session.svelte';

  const { viewer }: { viewer: ViewerSession } = $props();
  const { tree } = $derived(viewer);
  const prefix = $props.id();
  let element: HTMLElement;
  let width = $state(0);

  const activeIsDrawn = $derived.by(() => {
    const { from = 0, to = 0 } = tree.list.viewport ?? {};
    return tree.active.index >= from && tree.active.index < to;
  });

  const { lineNumbers, wrapStrings } = $derived(preferences.current);
  const digits = $derived(lineNumbers ? `${viewer.status.rows}`.length : 0);

  $effect(() => {
    void [digits, wrapStrings];
    tree.remeasure();
  });

  function onwheel({ deltaY }: WheelEvent): void {
    element.querySelector('[role="tree"]')?.scrollBy(0, deltaY);
  }

  function onkeydown(event: KeyboardEvent): void {
    viewer.noteReading();
    const link = element.querySelector<HTMLElement>('[aria-selected="true"] a');
    if (event.key === 'Enter' && link) link.click();
    else runTreeKey(tree, event);
  }
</script>

<div
  class="tree"
  class:numbered={lineNumbers}
  class:unwrapped={!wrapStrings}
  style:--digits={digits}
  bind:this={element}
  bind:clientWidth={width}
>
  <VirtualList
    list={tree.list}
    takesFocus={viewer.wantsFocus}
    reusesRows
    role="tree"
    dir="ltr"
    aria-label={t('viewer.treeLabel')}
    aria-busy={tree.awaitsResult ||
      (!tree.complete && !viewer.status.problem && !viewer.status.paused)}
    aria-activedescendant={activeIsDrawn ? `${prefix}-${tree.active.id}` : undefined}
    {onkeydown}
    onpointerdown={() => viewer.noteReading()}
    {@attach (tree) => on(tree, 'wheel', () => viewer.noteReading(), { passive: true })}
  >
    {#snippet row(item)}
      <TreeRow {viewer} row={item} id="{prefix}-{item.id}" steps={indentSteps(item.depth, width)} />
    {/snippet}
  </VirtualList>
  {#if frame.parts}
    <frame.parts.StickyAncestors {viewer} {width} {onwheel} />
    <frame.parts.TreeAids {viewer} />
  {/if}
</div>

<style>
  .tree {
    position: relative;
    block-size: 100%;
    /* A change inside lays out nothing outside. */
    contain: size layout;
  }

  .tree.numbered :global([data-line]) {
    --gutter: calc(var(--digits) * 1ch + 36px);
  }

  /* Drawn by CSS, so that a number is neither selected, copied nor read out. */
  .numbered :global([data-line]::after) {
    content: attr(data-line) / '';
    position: absolute;
    inset-block-start: 0;
    inset-inline-start: 0;
    inline-size: calc(var(--gutter) - 26px);
    color: var(--muted);
    text-align: end;
    text-indent: 0;
    white-space: pre;
  }

  .tree.numbered :global([data-line][data-level]::before) {
    inset-inline-start: calc(var(--gutter) - 22px);
  }

  .tree.unwrapped :global([role='treeitem']) {
    overflow: clip;
    text-overflow: ellipsis;
    white-space: pre;
  }

  .tree :global(.index::before) {
    content: attr(data-index) / '';
    margin-inline-end: 1ch;
    color: var(--muted);
    font-size: 0.82em;
    line-height: 1;
  }

  /* In a list of more than ten, the first items line up with those after them. */
  .tree :global(.index.padded::before) {
    margin-inline-start: 1ch;
  }

  /* The active row shows the focus, in place of a ring around the whole tree. */
  .tree :global([role='tree']:focus) {
    --active-edge: var(--accent);
    outline: none;
  }
</style>
