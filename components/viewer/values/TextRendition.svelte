<!-- Text of any length, with a search. The engine splits it into rows, as it does for the raw view. -->
<script lang="ts">
  import ChevronDown from '@lucide/svelte/icons/chevron-down';
  import ChevronUp from '@lucide/svelte/icons/chevron-up';
  import type { LucideIcon } from '@lucide/svelte';
  import { onMount, untrack } from 'svelte';
  import { on } from 'svelte/events';
  import type { TextRow } from '@/lib/document/row';
  import type { ByteRange } from '@/lib/document/search/place';
  import type { SearchQuery } from '@/lib/document/search/query';
  import { t } from '@/lib/i18n/messages';
  import { documentOf } from '@/lib/engine/connect';
  import Button from '@/components/ui/Button.svelte';
  import { PagedList } from '@/components/ui/paged-list.svelte';
  import { isTyping, matchesShortcut } from '@/components/ui/shortcuts';
  import VirtualList from '@/components/ui/VirtualList.svelte';
  import { drawnRows } from '../output/drawn-rows';
  import TextLine from '../raw/TextLine.svelte';
  import { paintMatches, rangeOfBytes, scrollToMatch } from '../search/painting';
  import SearchInput from '../search/SearchInput.svelte';
  import { TextSearch } from './text-search.svelte';

  interface Props {
    text: Blob;
    /** What to search for at once. */
    query?: SearchQuery;
    onerror: (error: unknown) => void;
  }

  /** How far down the screen a match is put, to show what leads up to it. */
  const CONTEXT_PIXELS = 60;

  const { text, query, onerror }: Props = $props();
  const client = untrack(() => documentOf(text));
  const list = new PagedList(
    (from, count) => client.request('textRows', { from, count }),
    (error) => onerror(error),
  );
  const search = untrack(
    () => new TextSearch(text, (place) => list.tasks.runLatest('reveal', () => reveal(place))),
  );
  const digits = $derived(Math.max(2, `${list.page.items.at(-1)?.line ?? 0}`.length));
  let frame: HTMLElement;
  let input = $state<HTMLInputElement>();
  const scroller = (): Element => frame.querySelector('.scroller')!;

  onMount(() => {
    client.subscribe(() => list.tasks.runLatest('refresh', () => list.reload()));
    if (query) void search.start(query);
    const stop = on(frame.closest('dialog') ?? frame, 'keydown', focusSearch);
    return () => {
      stop();
      search.run.reset();
      client.close();
    };
  });

  $effect(() => paintMatches(drawnRanges((row) => search.placesIn(row))));

  function drawnRanges(placesIn: (row: TextRow) => ByteRange[]): Range[] {
    void list.viewport?.to;
    return drawnRows(scroller(), list).flatMap(({ element, item }) =>
      placesIn(item as TextRow).flatMap((place) => rangeOfBytes(element, item as TextRow, place)),
    );
  }

  async function showByte(byte: number, offset: number): Promise<void> {
    const { index } = await client.request('locateText', { offset: Math.max(0, byte) });
    await list.reload();
    await list.show({ index, offset });
  }

  async function reveal(place: ByteRange): Promise<void> {
    await showByte(place.start, CONTEXT_PIXELS);
    const [range] = list.viewport ? drawnRanges(() => [place]) : [];
    if (range) scrollToMatch(scroller(), range);
  }

  function focusSearch(event: KeyboardEvent): void {
    const isSlash = matchesShortcut(event, '/') && !isTyping(event);
    if (!isSlash && !matchesShortcut(event, 'Mod+F')) return;
    event.preventDefault();
    input?.focus();
    input?.select();
  }

  function onkeydown(event: KeyboardEvent): void {
    if (event.key === 'Home') list.seek(0);
    else if (event.key === 'End') void list.tasks.run(() => showByte(text.size - 1, -Infinity));
    else return;
    event.preventDefault();
  }
</script>

{#snippet stepper(label: string, icon: LucideIcon, by: number)}
  <Button {label} title={label} {icon} iconOnly="always" onclick={() => search.step(by)} />
{/snippet}

<div class="text" bind:this={frame} style:--digits={digits}>
  <div class="find">
    <span role="status">{search.summary}</span>
    <SearchInput
      bind:input
      label={t('values.search')}
      value={search.query.text}
      onsearch={(typed) => search.start(typed)}
      onstep={(by) => search.step(by)}
    />
    {@render stepper(t('search.previous'), ChevronUp, -1)}
    {@render stepper(t('search.next'), ChevronDown, 1)}
  </div>
  <VirtualList {list} role="region" dir="ltr" aria-label={t('values.wholeText')} {onkeydown}>
    {#snippet row(item)}
      <TextLine row={item} isProse />
    {/snippet}
  </VirtualList>
</div>

<style>
  .text {
    display: grid;
    grid-template: auto minmax(0, 1fr) / minmax(0, 1fr);
    block-size: 100%;
  }

  .find {
    display: flex;
    align-items: center;
    justify-content: end;
    gap: 2px;
    padding-block: 4px;
    padding-inline: 14px 6px;
    color: var(--muted);
  }
</style>
