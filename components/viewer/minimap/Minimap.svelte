<!-- For the pointer alone: the tree's keys and scrollbar reach the same places. -->
<script lang="ts">
  import { MediaQuery } from 'svelte/reactivity';
  import { devicePixelRatio } from 'svelte/reactivity/window';
  import type { Band } from '@/lib/document/sketch';
  import { TaskQueue } from '@/lib/viewer/task-queue';
  import { clamp } from '@/lib/viewer/list-window';
  import { preferences } from '@/components/ui/preferences.svelte';
  import type { ViewerSession } from '../session.svelte';
  import { drawMinimap } from './draw';

  /** Lets a fold paint before the engine is asked for more. */
  const SETTLE_MS = 150;
  /** Past this size, sketching a body that is still arriving would only slow it down. */
  const LIVE_BYTES = 2_000_000;

  const { viewer }: { viewer: ViewerSession } = $props();
  const { list } = $derived(viewer.tree);
  const total = $derived(list.page.total);
  const revision = $derived(viewer.status.revision);
  const hasProblem = $derived(viewer.status.problem !== undefined);
  const isBusy = $derived(
    !viewer.status.complete && !viewer.status.paused && viewer.status.bytes > LIVE_BYTES,
  );
  const { fraction, share } = $derived(list.viewport?.progress ?? { fraction: 0, share: 1 });
  const size = $derived(`max(4px, ${100 * share}%)`);
  const dark = new MediaQuery('prefers-color-scheme: dark');
  let canvas: HTMLCanvasElement;
  let height = $state(0);
  let bands = $state.raw<Band[]>([]);

  /** One sketch at a time: a growing document would otherwise pile them up in the engine. */
  const tasks = new TaskQueue((error) => viewer.report(error));

  async function sketch(): Promise<void> {
    bands = await viewer.client.request('sketch', viewer.tree.projection);
  }

  $effect(() => {
    void [total, revision];
    if (isBusy) return;
    const timer = setTimeout(() => tasks.runLatest('sketch', sketch), SETTLE_MS);
    return () => clearTimeout(timer);
  });

  $effect(() => {
    // What the frame reads would not be tracked.
    void [bands, hasProblem, height, dark.current, devicePixelRatio.current, preferences.current];
    const { offsets } = viewer.search;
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
    overflow: clip;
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
