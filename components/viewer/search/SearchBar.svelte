<script lang="ts">
  import Quote from '@lucide/svelte/icons/quote';
  import CaseSensitive from '@lucide/svelte/icons/case-sensitive';
  import ChevronDown from '@lucide/svelte/icons/chevron-down';
  import ChevronUp from '@lucide/svelte/icons/chevron-up';
  import KeyRound from '@lucide/svelte/icons/key-round';
  import ListFilter from '@lucide/svelte/icons/list-filter';
  import Regex from '@lucide/svelte/icons/regex';
  import type { LucideIcon } from '@lucide/svelte';
  import { t, type MessageId } from '@/lib/i18n/messages';
  import Button from '@/components/ui/Button.svelte';
  import type { ViewerSession } from '../session.svelte';
  import { SearchState } from './search-state.svelte';

  const { viewer }: { viewer: ViewerSession } = $props();
  const search = $derived(viewer.part(SearchState));
  const { text, scope, caseSensitive, regex } = $derived(search.query);

  function narrowTo(wanted: 'keys' | 'values'): void {
    search.change({ scope: scope === wanted ? 'both' : wanted });
  }
</script>

{#snippet button(id: MessageId, icon: LucideIcon, onclick: () => void, pressed?: boolean)}
  <Button label={t(id)} title={t(id)} {icon} iconOnly="always" aria-pressed={pressed} {onclick} />
{/snippet}

{#if text}
  <div class="search" role="group" aria-label={t('search.options')}>
    <span role="status" class:failed={search.failure}>{search.summary}</span>
    {#if search.run.phase === 'running'}
      <Button label={t('search.stop')} onclick={() => search.run.cancel()} />
    {/if}
    {@render button('search.previous', ChevronUp, () => search.step(-1))}
    {@render button('search.next', ChevronDown, () => search.step(1))}
    {@render button(
      'search.caseSensitive',
      CaseSensitive,
      () => search.change({ caseSensitive: !caseSensitive }),
      caseSensitive,
    )}
    {@render button('search.regex', Regex, () => search.change({ regex: !regex }), regex)}
    {@render button('search.keys', KeyRound, () => narrowTo('keys'), scope === 'keys')}
    {@render button('search.values', Quote, () => narrowTo('values'), scope === 'values')}
    {@render button('search.filter', ListFilter, () => search.toggleFilter(), search.filters)}
  </div>
{/if}

<style>
  .search {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    justify-content: end;
    gap: 2px;
    padding-block: 3px;
    padding-inline: 8px;
    border-block-end: 1px solid var(--border);
    background: var(--surface);
  }

  span {
    margin-inline-end: 8px;
    color: var(--muted);
    overflow-wrap: anywhere;
  }

  .failed {
    color: var(--error);
  }
</style>
