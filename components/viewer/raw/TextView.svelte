<script lang="ts">
  import { onMount } from 'svelte';
  import type { TextRow } from '@/lib/document/row';
  import { t } from '@/lib/i18n/messages';
  import VirtualList from '@/components/ui/VirtualList.svelte';
  import type { Piece } from '@/lib/viewer/pieces';
  import TextLine from './TextLine.svelte';
  import type { ViewerSession } from '../session.svelte';

  interface Props {
    viewer: ViewerSession;
    label?: string;
    /** Colours a row. */
    piecesOf?: (row: TextRow) => Piece[];
  }

  const { viewer, label = t('viewer.rawLabel'), piecesOf }: Props = $props();
  const { list } = $derived(viewer.text);
  const digits = $derived(Math.max(2, `${list.page.items.at(-1)?.line ?? 0}`.length));
  let frame: HTMLElement;

  function seekMark(): void {
    if (!viewer.text.seeksMark || !list.viewport) return;
    viewer.text.seeksMark = false;
    requestAnimationFrame(() => frame?.querySelector('mark')?.scrollIntoView({ block: 'nearest' }));
  }

  onMount(() => list.changes.add(seekMark));

  /** The browser's own Home and End would reach only the ends of the list's window. */
  function onkeydown(event: KeyboardEvent): void {
    if (event.shiftKey || (event.key !== 'Home' && event.key !== 'End')) return;
    event.preventDefault();
    if (event.key === 'Home') list.seek(0);
    else viewer.text.moveToEnd();
  }
</script>

<div class="text" bind:this={frame} style:--digits={digits}>
  <VirtualList
    {list}
    takesFocus={viewer.wantsFocus}
    role="region"
    dir="ltr"
    aria-label={label}
    {onkeydown}
  >
    {#snippet row(item)}
      <TextLine row={item} pieces={piecesOf?.(item)} />
    {/snippet}
  </VirtualList>
</div>

<style>
  .text {
    block-size: 100%;
  }

  .text :global([role='region']:focus-visible) {
    outline: 1px solid color-mix(in srgb, var(--accent) 45%, transparent);
  }
</style>
