<!-- For the pointer alone: the tree's keys and scrollbar reach the same places. -->
<script lang="ts">
  import { onMount } from 'svelte';
  import { MediaQuery } from 'svelte/reactivity';
  import { devicePixelRatio } from 'svelte/reactivity/window';
  import type { Band } from '@/lib/document/sketch';
  import { TaskQueue } from '@/lib/viewer/task-queue';
  import { clamp } from '@/lib/viewer/list-window';
  import { preferences } from '@/components/ui/preferences.svelte';
  import type { ViewerSession } from '../session.svelte';
  import { drawMinimap } from './draw';
  import { SearchState } from '../search/search-state.svelte';

  /** Lets a fold paint before the engine is asked for more. */
  const SETTLE_MS = 150;
  /** Past this size, sketching a body that is still arriving would only slow it down. */
  const LIVE_BYTES = 2_000_000;

  const { viewer }: { viewer: ViewerSession } = $props();
  const { list } = $derived(viewer.tree);
  const total = $derived(list.page.total);
  const hasProblem = $derived(viewer.status.problem !== undefined);
  const { fraction, share } = $derived(list.viewport?.progress ?? { fraction: 0, share: 1 });
  const size = $derived(`max(4px, ${100 * share}%)`);
  const dark = new MediaQuery('prefers-color-scheme: dark');
  let canvas: HTMLCanvasElement;
  let height = $state(0);
  let bands = $state.raw<Band[]>([]);

  /** One sketch at a time: a growing document would otherwise pile them up in the engine. */
  const tasks = new TaskQueue((error) => viewer.report(error));

  let timer: ReturnType<typeof setTimeout> | undefined;

  async function sketch(): Promise<void> {
    const { document, projection } = viewer.tree;
    if (document.state.rows > 0) bands = await document.request('sketch', projection);
  }

  function sketchSoon(): void {
    const { complete, paused, bytes } = viewer.status;
    clearTimeout(timer);
    if (!complete && !paused && bytes > LIVE_BYTES) return;
    timer = setTimeout(() => tasks.runLatest('sketch', sketch), SETTLE_MS);
  }

  onMount(() => {
    const stops = [
      list.changes.watch(() => list.page.total, sketchSoon),
      list.changes.watch(() => viewer.tree.document, sketchSoon),
      viewer.changes.watch(() => viewer.status.revision, sketchSoon),
      () => clearTimeout(timer),
    ];
    return () => stops.forEach((stop) => stop());
  });

  $effect(() => {
    // What the frame reads would not be tracked.
    void [bands, hasProblem, height, dark.current, devicePixelRatio.current, preferences.current];
    const { offsets } = viewer.part(SearchState);
    const frame = requestAnimationFrame(() => drawMinimap(canvas, bands, offsets, hasProblem));
    return () => cancelAnimationFrame(frame);
  });

  function seek(event: PointerEvent): void {
    if (event.type === 'pointerdown' && event.button === 0)
      canvas.setPointerCapture(event.pointerId);
    if (!canvas.hasPointerCapture(event.pointerId)) return;
    event.preventDefault();
    const top = (event.offsetY / height) * total - list.screenRows / 2;
    list.seek(clamp(top / Math.max(1, total - list.screenRows), 0, 1));
  }
</script>

<div class="minimap" aria-hidden="true" bind:clientHeight={height}>
  <canvas bind:this={canvas} onpointerdown={seek} onpointermove={seek}></canvas>
  <div style:inset-block-start="calc({fraction} * (100% - {size}))" style:block-size={size}></div>
</div>

<style>
  .minimap {
    position: absolute;
    inset-block: 0;
    inset-inline-end: 0;
    inline-size: 64px;
    contain: strict;
    border-inline-start: 1px solid var(--border);
  }

  canvas {
    display: block;
    inline-size: 100%;
    block-size: 100%;
    touch-action: none;
  }

  .minimap div {
    position: absolute;
    inset-inline: 0;
    outline: 1px solid var(--accent);
    background: color-mix(in srgb, var(--accent) 15%, transparent);
    pointer-events: none;
  }
</style>
