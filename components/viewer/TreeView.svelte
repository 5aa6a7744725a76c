<script lang="ts">
  import { t } from '../../lib/platform/messages';
  import VirtualList from '../ui/VirtualList.svelte';
  import { indentSteps } from './indentation';
  import { runTreeKey } from './tree-keys';
  import TreeRow from './TreeRow.svelte';
  import type { ViewerState } from './viewer-state.svelte';

  const { viewer }: { viewer: ViewerState } = $props();
  const { tree } = $derived(viewer);
  const prefix = $props.id();
  let frame: HTMLElement;
  let width = $state(0);

  const activeIsDrawn = $derived.by(() => {
    const { from = 0, to = 0 } = tree.list.viewport ?? {};
    return tree.active.index >= from && tree.active.index < to;
  });

  function onkeydown(event: KeyboardEvent): void {
    viewer.noteReading();
    const link = frame.querySelector<HTMLElement>('[aria-selected="true"] a');
    if (event.key === 'Enter' && link) link.click();
    else runTreeKey(tree, event);
  }
</script>

<div class="tree" bind:this={frame} bind:clientWidth={width}>
  <VirtualList
    list={tree.list}
    takesFocus={viewer.wantsFocus}
    role="tree"
    dir="ltr"
    aria-label={t('viewer.treeLabel')}
    aria-busy={!tree.complete && !viewer.status.problem}
    aria-activedescendant={activeIsDrawn ? `${prefix}-${tree.active.id}` : undefined}
    {onkeydown}
    onpointerdown={() => viewer.noteReading()}
  >
    {#snippet row(item)}
      <TreeRow {viewer} row={item} id="{prefix}-{item.id}" steps={indentSteps(item.depth, width)} />
    {/snippet}
  </VirtualList>
</div>

<style>
  .tree {
    block-size: 100%;
  }

  /* The active row shows the focus, in place of a ring around the whole tree. */
  .tree :global([role='tree']:focus) {
    --active-edge: var(--accent);
    outline: none;
  }
</style>
