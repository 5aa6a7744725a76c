<!-- A list of any length, with rows of any height. Attributes go to the scrolling element. -->
<script lang="ts" generics="Item">
  import { onMount, tick, type Snippet } from 'svelte';
  import type { HTMLAttributes } from 'svelte/elements';
  import { ListViewport } from './list-viewport.svelte';
  import type { PagedList } from './paged-list.svelte';
  import Scrollbar from './Scrollbar.svelte';

  interface Props extends HTMLAttributes<HTMLDivElement> {
    list: PagedList<Item>;
    /** Must render exactly one element. */
    row: Snippet<[item: Item, index: number]>;
    takesFocus?: boolean;
    /** A drag may hand a row's element to another row: only for rows with no state or focus. */
    reusesRows?: boolean;
  }

  const { list, row, takesFocus, reusesRows, ...attributes }: Props = $props();
  const id = $props.id();
  let scroller: HTMLElement;
  let canvas: HTMLElement;
  /** One line tall, so that a change of font size is seen as a resize. */
  let gauge: HTMLElement;

  const shift = $derived((reusesRows && list.viewport?.keyShift) || 0);
  /** Numbers, so that a row that stays on screen is not looked at again. */
  const keys = $derived.by(() => {
    const { from = 0, to = 0 } = list.viewport ?? {};
    const first = Math.max(from, list.loaded.from);
    const length = Math.min(to, list.loaded.to) - first;
    return Array.from({ length }, (_, step) => first + step - shift);
  });

  function fit(): void {
    list.viewport?.followLineHeight();
    if (list.viewport) return list.follow();
    if (takesFocus) scroller.focus({ preventScroll: true });
    list.attach(new ListViewport(scroller, canvas, () => list.loaded));
  }

  onMount(() => {
    // By then the styles apply, and no effect is running. A hidden list waits for the observer.
    void tick().then(() => scroller?.clientHeight > 0 && fit());
    const observer = new ResizeObserver(fit);
    observer.observe(scroller);
    observer.observe(gauge);
    return () => {
      observer.disconnect();
      list.detach();
    };
  });
</script>

<div class="list" dir={attributes.dir}>
  <!-- svelte-ignore a11y_no_noninteractive_tabindex -->
  <div
    bind:this={scroller}
    {id}
    class="scroller"
    tabindex="0"
    onscroll={() => list.follow()}
    {...attributes}
  >
    <div bind:this={canvas} role="none">
      {#each keys as key (key)}
        {@const item = list.at(key + shift)!}
        {@render row(item, key + shift)}
      {/each}
    </div>
  </div>
  <div class="gauge" bind:this={gauge}></div>
  {#if list.viewport && list.viewport.progress.share < 1}
    <Scrollbar
      controls={id}
      {...list.viewport.progress}
      onseek={(fraction) => list.seek(fraction)}
      onwheel={(event) => scroller.scrollBy(0, event.deltaY)}
    />
  {/if}
</div>

<style>
  .list {
    position: relative;
    block-size: 100%;
  }

  .gauge {
    position: absolute;
    inline-size: 1px;
    block-size: var(--line-code);
    visibility: hidden;
  }

  .scroller {
    position: absolute;
    inset: 0;
    overflow: hidden auto;
    overflow-anchor: none;
    overscroll-behavior-block: contain;
    scrollbar-width: none;
    contain: strict;
    font: var(--size-code) / var(--line-code) var(--font-code);
    font-variant-ligatures: none;
  }
</style>
