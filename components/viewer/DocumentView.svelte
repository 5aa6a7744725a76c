<script lang="ts">
  import { onMount, untrack } from 'svelte';
  import { on } from 'svelte/events';
  import { t } from '@/lib/i18n/messages';
  import Banners from './frame/Banners.svelte';
  import { runShortcut } from './commands';
  import { followAddress } from './navigation/follow-address.svelte';
  import CurrentView from './CurrentView.svelte';
  import type { DerivedDocuments } from './output/derived-documents.svelte';
  import { followSelection } from './output/follow-selection.svelte';
  import { followPrinting } from './output/printing.svelte';
  import type { ViewerProps } from './props';
  import RowMenu from './tree/RowMenu.svelte';
  import WithMinimap from './minimap/WithMinimap.svelte';
  import SearchBar from './search/SearchBar.svelte';
  import StatusLine from './frame/StatusLine.svelte';
  import Toast from './frame/Toast.svelte';
  import Toolbar from './frame/Toolbar.svelte';
  import { ViewerSession } from './session.svelte';

  const props: ViewerProps & { documents: DerivedDocuments } = $props();
  const viewer = untrack(() => new ViewerSession(() => props, props.documents));
  let root: HTMLElement;

  onMount(() => viewer.start());
  followAddress(viewer);
  followSelection(viewer, () => root);
  followPrinting(viewer);

  $effect(() => {
    void [viewer.documents.decoding.undecided, viewer.documents.isJudged];
    untrack(() => viewer.recheck());
  });

  const reveal = $derived(props.reveal);
  const settled = $derived(viewer.status.complete || viewer.status.problem !== undefined);

  $effect(() => {
    if (reveal && settled) untrack(() => viewer.revealByte(reveal.offset));
  });

  $effect(() =>
    on(props.ownsPage ? window : root, 'keydown', (event) => {
      runShortcut(viewer, event as KeyboardEvent);
    }),
  );
</script>

<div class="viewer" bind:this={root}>
  <Toolbar {viewer} />
  {#if viewer.documents.queryBar?.query.isOpen}
    {@const { Content, query } = viewer.documents.queryBar}
    <Content {viewer} {query} />
  {/if}
  <SearchBar search={viewer.search} />
  <Banners {viewer} />
  <div class="view" class:selecting={viewer.selection.range}>
    {#if viewer.status.problem?.code === 'empty' && viewer.view !== 'headers'}
      <p class="empty" role="status">
        {viewer.status.received === 0 ? t('problem.empty') : t('viewer.blankBody')}
      </p>
    {:else}
      <WithMinimap {viewer}><CurrentView {viewer} /></WithMinimap>
    {/if}
    <RowMenu {viewer} />
    <Toast toast={viewer.toast} />
  </div>
  <StatusLine {viewer} />
  {#if viewer.dialog}
    {#key viewer.dialog}
      <viewer.dialog.Content
        {...viewer.dialog.props}
        {viewer}
        onclose={() => (viewer.dialog = undefined)}
      />
    {/key}
  {/if}
</div>

<style>
  .viewer {
    display: flex;
    flex-direction: column;
    block-size: 100%;
    container-type: inline-size;
  }

  .view {
    position: relative;
    flex: 1;
    min-block-size: 0;
  }

  .view :global(::highlight(json-loupe-selection)) {
    background-color: var(--text-selection);
  }

  .view.selecting :global(.scroller ::selection) {
    background: transparent;
  }

  .empty {
    display: grid;
    place-content: center;
    block-size: 100%;
    margin: 0;
    color: var(--muted);
  }
</style>
