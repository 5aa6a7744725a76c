<script lang="ts">
  import { onMount } from 'svelte';
  import { t } from '@/lib/i18n/messages';
  import type { ViewerSession } from '../session.svelte';
  import { highlightMatches } from './highlights';
  import { SearchState } from './search-state.svelte';

  const { viewer }: { viewer: ViewerSession } = $props();
  const search = $derived(viewer.part(SearchState));
  let input: HTMLInputElement;

  onMount(() => void (search.input = input));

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
