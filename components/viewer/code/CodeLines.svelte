<!-- One text, in the raw view's rows. -->
<script lang="ts">
  import { onMount } from 'svelte';
  import type { TextRow } from '@/lib/document/row';
  import type { Run } from '@/lib/engine/jobs/highlight';
  import { t } from '@/lib/i18n/messages';
  import { PagedList } from '@/components/ui/paged-list.svelte';
  import VirtualList from '@/components/ui/VirtualList.svelte';
  import { piecesOf } from '@/lib/viewer/pieces';
  import TextLine from '../raw/TextLine.svelte';
  import { rowsOf } from './rows';

  interface Props {
    text: string;
    runs: Run[];
    report: (error: unknown) => void;
    oncopy: () => void;
  }

  const { text, runs, report, oncopy }: Props = $props();
  const rows = $derived(rowsOf(text));
  const list = new PagedList<TextRow>(
    async (from, count) => ({ total: rows.length, items: rows.slice(from, from + count) }),
    (error) => report(error),
  );
  let frame: HTMLElement;
  let selectedAll = false;

  onMount(() => list.tasks.runLatest('refresh', () => list.reload()));

  /** Only the rows near the screen exist, so the browser's own keys would reach no further. */
  function onkeydown(event: KeyboardEvent): void {
    const isCommand = event.ctrlKey || event.metaKey;
    if (isCommand && event.key === 'c') {
      event.stopPropagation();
      if (!selectedAll && getSelection()?.toString()) return;
      oncopy();
    } else if (isCommand && event.key === 'a') {
      selectedAll = true;
      getSelection()?.selectAllChildren(frame);
    } else if (!event.shiftKey && (event.key === 'Home' || event.key === 'End')) {
      list.seek(event.key === 'Home' ? 0 : 1);
    } else return;
    event.stopPropagation();
    event.preventDefault();
  }
</script>

<div class="code" bind:this={frame} style:--digits={Math.max(2, `${rows.length}`.length)}>
  <VirtualList
    {list}
    role="region"
    dir="ltr"
    aria-label={t('code.label')}
    {onkeydown}
    onpointerdown={() => (selectedAll = false)}
  >
    {#snippet row(item)}
      <TextLine row={item} pieces={piecesOf(item, runs)} />
    {/snippet}
  </VirtualList>
</div>

<style>
  .code {
    flex: 1;
    min-block-size: 0;
  }

  .code :global([role='region']:focus-visible) {
    outline: 1px solid color-mix(in srgb, var(--accent) 45%, transparent);
  }
</style>
