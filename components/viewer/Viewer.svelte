<!-- Shows a session, on any surface. It fills its parent, which must have a definite height. -->
<script lang="ts">
  import { flushSync, onMount, untrack } from 'svelte';
  import { on } from 'svelte/events';
  import type { Scheme } from '../ui/appearance';
  import Theme from '../ui/Theme.svelte';
  import { runShortcut } from './commands';
  import Banners from './frame/Banners.svelte';
  import OtherView from './frame/OtherView.svelte';
  import OverView from './frame/OverView.svelte';
  import StatusLine from './frame/StatusLine.svelte';
  import Toolbar from './frame/Toolbar.svelte';
  import WithMinimap from './minimap/WithMinimap.svelte';
  import SearchBar from './search/SearchBar.svelte';
  import type { ViewerSession } from './session.svelte';
  import TreeView from './tree/TreeView.svelte';

  interface Props {
    /** The same one for as long as the component lives. */
    viewer: ViewerSession;
    /** Absent to follow the system. */
    scheme?: Scheme;
  }

  const props: Props = $props();
  const viewer = untrack(() => props.viewer);
  const isBlank = $derived(viewer.status.problem?.code === 'empty');
  /** A page's first paint has the rows alone, in the room that the frame leaves them. */
  let isFramed = $state(!viewer.ownsPage);
  let root = $state<HTMLElement>();

  function onkeydown(event: KeyboardEvent): void {
    if (!isFramed) flushSync(() => (isFramed = true));
    runShortcut(viewer, event);
  }

  onMount(() => {
    requestAnimationFrame(() => setTimeout(() => (isFramed = true)));
    return viewer.ownsPage ? on(window, 'keydown', onkeydown) : on(root!, 'keydown', onkeydown);
  });
</script>

<Theme scheme={props.scheme} customizable>
  <div class="viewer" bind:this={root}>
    {#if isFramed}
      <Toolbar {viewer} />
      {#if viewer.bar}<viewer.bar {viewer} />{/if}
      <SearchBar {viewer} />
      <Banners {viewer} />
    {:else}
      <div class="room above"></div>
    {/if}
    <div class="view" class:selecting={viewer.selection.range}>
      <WithMinimap {viewer} {isFramed}>
        {#if viewer.view === 'tree' && !isBlank}
          <TreeView {viewer} {isFramed} />
        {:else}
          <OtherView {viewer} />
        {/if}
      </WithMinimap>
      {#if isFramed && root}<OverView {viewer} {root} />{/if}
    </div>
    {#if isFramed}
      <StatusLine {viewer} />
    {:else}
      <div class="room below"></div>
    {/if}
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
</Theme>

<style>
  .viewer {
    --toolbar-height: calc(var(--control) + 11px);
    --status-height: calc(var(--control) + 1px);
    display: flex;
    flex-direction: column;
    block-size: 100%;
    container-type: inline-size;
  }

  .room {
    flex: none;
    background: var(--surface);
  }

  .above {
    block-size: var(--toolbar-height);
    border-block-end: 1px solid var(--border);
  }

  .below {
    block-size: var(--status-height);
    border-block-start: 1px solid var(--border);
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
</style>
