<!-- Text of any length. The engine splits it into rows, as it does for the raw view. -->
<script lang="ts">
  import { onMount, untrack } from 'svelte';
  import { t } from '@/lib/i18n/messages';
  import { documentOf } from '@/lib/engine/connect';
  import { PagedList } from '@/components/ui/paged-list.svelte';
  import VirtualList from '@/components/ui/VirtualList.svelte';
  import TextLine from '../raw/TextLine.svelte';

  const { text, onerror }: { text: Blob; onerror: (error: unknown) => void } = $props();
  const client = untrack(() => documentOf(text));
  const list = new PagedList(
    (from, count) => client.request('textRows', { from, count }),
    (error) => onerror(error),
  );
  const digits = $derived(Math.max(2, `${list.page.items.at(-1)?.line ?? 0}`.length));

  onMount(() => {
    client.subscribe(() => list.tasks.runLatest('refresh', () => list.reload()));
    return () => client.close();
  });

  async function showEnd(): Promise<void> {
    const { index } = await client.request('locateText', { offset: Math.max(0, text.size - 1) });
    await list.reload();
    await list.show({ index, offset: -Infinity });
  }

  function onkeydown(event: KeyboardEvent): void {
    if (event.key === 'Home') list.seek(0);
    else if (event.key === 'End') void list.tasks.run(showEnd);
    else return;
    event.preventDefault();
  }
</script>

<div style:block-size="100%" style:--digits={digits}>
  <VirtualList {list} role="region" dir="ltr" aria-label={t('values.wholeText')} {onkeydown}>
    {#snippet row(item)}
      <TextLine row={item} />
    {/snippet}
  </VirtualList>
</div>
