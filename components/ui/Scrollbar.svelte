<!-- Stands for a whole list, where the browser's own bar would stand only for its window. -->
<script lang="ts">
  import { t } from '@/lib/i18n/messages';
  import { clamp } from '@/lib/viewer/list-window';

  interface Props {
    /** The id of the element that scrolls. */
    controls: string;
    /** The position, and the part of the list on screen, both from 0 to 1. */
    fraction: number;
    share: number;
    onseek: (fraction: number) => void;
    onwheel: (event: WheelEvent) => void;
  }

  const LEAST_THUMB = 32;

  const { controls, fraction, share, onseek, onwheel }: Props = $props();
  let track: HTMLElement;
  let trackSize = $state(0);
  /** While dragging, the thumb follows the pointer rather than the rows. */
  let drag = $state.raw<{ grip: number; fraction: number }>();

  const thumbSize = $derived(Math.max(LEAST_THUMB, share * trackSize));
  const travel = $derived(Math.max(1, trackSize - thumbSize));

  function alongTrack(event: PointerEvent): number {
    return event.clientY - track.getBoundingClientRect().top;
  }

  function grab(event: PointerEvent): void {
    if (event.button !== 0) return;
    event.preventDefault();
    track.setPointerCapture(event.pointerId);
    const grip = alongTrack(event) - fraction * travel;
    const onThumb = grip >= 0 && grip <= thumbSize;
    drag = { grip: onThumb ? grip : thumbSize / 2, fraction };
    if (!onThumb) move(event);
  }

  function move(event: PointerEvent): void {
    if (!drag) return;
    drag = { ...drag, fraction: clamp((alongTrack(event) - drag.grip) / travel, 0, 1) };
    onseek(drag.fraction);
  }
</script>

<!-- The keyboard scrolls the list itself, so the bar never takes the focus from it. -->
<!-- svelte-ignore a11y_interactive_supports_focus -->
<div
  bind:this={track}
  bind:clientHeight={trackSize}
  class="track"
  class:dragging={drag}
  role="scrollbar"
  aria-label={t('viewer.scrollbar')}
  aria-controls={controls}
  aria-valuenow={Math.round(fraction * 100)}
  onpointerdown={grab}
  onpointermove={move}
  onlostpointercapture={() => (drag = undefined)}
  {onwheel}
>
  <div
    class="thumb"
    style:block-size="{thumbSize}px"
    style:translate="0 {(drag?.fraction ?? fraction) * travel}px"
  ></div>
</div>

<style>
  .track {
    position: absolute;
    inset-block: 0;
    inset-inline-end: 0;
    inline-size: 14px;
    touch-action: none;
    user-select: none;
  }

  .thumb {
    border: 4px solid transparent;
    border-radius: 7px;
    background: var(--thumb) padding-box;
    forced-color-adjust: none;
  }

  .track:hover .thumb,
  .dragging .thumb {
    border-width: 3px;
    background-color: var(--muted);
  }
</style>
