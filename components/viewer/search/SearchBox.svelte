<script lang="ts">
  import { untrack } from 'svelte';
  import { t } from '@/lib/i18n/messages';
  import type { ViewerSession } from '../session.svelte';
  import { highlightMatches } from './highlights';

  const { viewer }: { viewer: ViewerSession } = $props();
  const { search } = $derived(viewer);
  let input: HTMLInputElement;

  const version = $derived(viewer.status.complete ? viewer.status.revision : -1);
  let searched: unknown[] = [];

  $effect(() => {
    search.input = input;
    untrack(() => search.resume());
    return () => search.stop();
  });

  $effect(() => {
    const { query } = search;
    if (!query.text && searched.length === 0) return;
    // The revision also moves when the body has not.
    const body = version < 0 ? undefined : viewer.client.body;
    if (searched[0] === query && searched[1] === body) return;
    searched = [query, body];
    untrack(() => void search.run());
  });

  $effect(() => {
    if (search.count > 0 && search.query.text)
      return highlightMatches(viewer, input.closest('.viewer')!);
  });

  function onkeydown(event: KeyboardEvent): void {
    if (event.isComposing) return;
    if (event.key === 'Enter') search.step(event.shiftKey ? -1 : 1);
    else if (event.key === 'Escape')
      input.closest('.viewer')?.querySelector<HTMLElement>('.scroller')?.focus();
    else if (event.key === 'f' && (event.ctrlKey || event.metaKey)) input.select();
    else return;
    event.preventDefault();
  }
</script>

<!-- svelte-ignore a11y_no_redundant_roles -->
<input
  bind:this={input}
  type="search"
  role="searchbox"
  dir="auto"
  spellcheck="false"
  aria-label={t('search.label')}
  aria-invalid={search.failure !== undefined}
  placeholder={t('search.label')}
  value={search.query.text}
  oninput={() => search.change({ text: input.value })}
  {onkeydown}
/>

<style>
  input {
    flex: 1;
    box-sizing: border-box;
    inline-size: 110px;
    max-inline-size: 220px;
    block-size: var(--control);
    margin-inline: 4px;
    padding-inline: 8px;
    border: 1px solid var(--border);
    border-radius: var(--radius);
    background: var(--background);
    color: inherit;
    font: inherit;
  }

  input::placeholder {
    color: var(--muted);
  }

  :global(::highlight(json-loupe-match)) {
    background-color: #ffd84d;
    color: #1a1a1a;
  }

  :global(.viewer .scroller [data-match]) {
    box-shadow: inset 3px 0 var(--warning);
  }
</style>
