<script lang="ts">
  import { t } from '@/lib/i18n/messages';
  import type { ViewerSession } from '../session.svelte';
  import { highlightMatches } from './highlights';
  import SearchInput from './SearchInput.svelte';
  import { SearchState } from './search-state.svelte';

  const { viewer }: { viewer: ViewerSession } = $props();
  const search = $derived(viewer.part(SearchState));
  const root = (): Element => search.input!.closest('.viewer')!;

  $effect(() => {
    if (search.count > 0 && search.query.text) return highlightMatches(viewer, root());
  });
</script>

<SearchInput
  bind:input={search.input}
  label={t('search.label')}
  value={search.query.text}
  isInvalid={search.failure !== undefined}
  onsearch={(text) => search.change({ text })}
  onstep={(by) => search.step(by)}
  onescape={() => root().querySelector<HTMLElement>('.scroller')?.focus()}
/>
