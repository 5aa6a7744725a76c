<!-- Shows a session, on any surface. It fills its parent, which must have a definite height. -->
<script lang="ts">
  import { onMount, tick, untrack } from 'svelte';
  import { on } from 'svelte/events';
  import type { Scheme } from '../ui/appearance';
  import Theme from '../ui/Theme.svelte';
  import { frame } from './frame/frame.svelte';
  import { holdKeys } from './frame/held-keys';
  import WithMinimap from './minimap/WithMinimap.svelte';
  import type { ViewerSession } from './session.svelte';
  import TreeView from './tree/TreeView.svelte';
  import { afterPaint } from '../ui/after-paint';

  interface Props {
    /** The same one for as long as the component lives. */
    viewer: ViewerSession;
    /** Absent to follow the system. */
    scheme?: Scheme;
  }

  const props: Props = $props();
  const viewer = untrack(() => props.viewer);
  const isBlank = $derived(viewer.status.problem?.code === 'empty');
  const { parts } = $derived(frame);
  let root = $state<HTMLElement>();
  let failure = $state.raw<Error>();

  async function loadFrame(keys: EventTarget): Promise<void> {
    const pressHeldKeys = holdKeys(keys);
    if (viewer.ownsPage) await afterPaint();
    await frame.load().catch((error: Error) => (failure = error));
    await tick();
    pressHeldKeys();
  }

  /** It reaches the owner's boundary, as any other fault in drawing does. */
  function rethrow(error: Error): never {
    throw error;
  }

  onMount(() => {
    const keys = viewer.ownsPage ? window : root!;
    if (!parts) void loadFrame(keys);
    return on(keys, 'keydown', (event) => parts?.runShortcut(viewer, event as KeyboardEvent));
  });
</script>

{#if failure}{rethrow(failure)}{/if}
<Theme scheme={props.scheme} customizable>
  <div class="viewer" bind:this={root}>
    {#if parts}<parts.AboveView {viewer} />{:else}<div class="room above"></div>{/if}
    <div
      class="view"
      class:selecting={viewer.selection.range}
      class:returning={viewer.isReturning && viewer.view === 'tree'}
    >
      <WithMinimap {viewer}>
        {#if viewer.view === 'tree' && !isBlank}
          <TreeView {viewer} />
        {:else if parts}
          <parts.OtherView {viewer} />
        {/if}
      </WithMinimap>
      {#if parts && root}<parts.OverView {viewer} {root} />{/if}
    </div>
    {#if parts}<parts.StatusLine {viewer} />{:else}<div class="room below"></div>{/if}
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

  .returning {
    opacity: 0;
  }

  .view::highlight(json-loupe-selection) {
    background-color: var(--text-selection);
  }

  .view.selecting :global(.scroller::selection) {
    background: transparent;
  }
</style>
