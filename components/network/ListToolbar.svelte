<script lang="ts">
  import ChevronDown from '@lucide/svelte/icons/chevron-down';
  import ChevronUp from '@lucide/svelte/icons/chevron-up';
  import Download from '@lucide/svelte/icons/download';
  import { MAX_SEARCH_LENGTH } from '@/lib/network/body-search';
  import { MATCH_LIMIT } from '@/lib/network/request-search';
  import { t } from '@/lib/i18n/messages';
  import Button from '../ui/Button.svelte';
  import Menu from '../ui/Menu.svelte';
  import { exportActions } from './actions';
  import Bar from './Bar.svelte';
  import BarField from './BarField.svelte';
  import type { ListState } from './list-state.svelte';

  const { list }: { list: ListState } = $props();
  let searchBox: BarField;

  const progress = $derived.by(() => {
    const count = list.matches.length;
    if (list.search.busy) return t('network.searching');
    const more = String(count >= MATCH_LIMIT);
    if (list.matchIndex < 0) return t('network.matches', { count, more });
    return t('network.matchOf', { index: list.matchIndex + 1, count, more });
  });

  export function focusSearch(): void {
    searchBox.select();
  }

  function onkeydown(event: KeyboardEvent): void {
    if (event.key === 'Enter' && !event.isComposing) list.stepMatch(event.shiftKey ? -1 : 1);
  }
</script>

<Bar>
  <BarField
    aria-label={t('network.filter')}
    placeholder={t('network.filterPlaceholder')}
    title={t('network.filterHelp')}
    value={list.filter}
    oninput={(event) => list.filterBy(event.currentTarget.value)}
  />
  <BarField
    bind:this={searchBox}
    type="search"
    maxlength={MAX_SEARCH_LENGTH}
    aria-label={t('network.search')}
    placeholder={t('network.search')}
    oninput={(event) => list.searchFor(event.currentTarget.value)}
    {onkeydown}
  />
  <div class="matches">
    <span role="status">{list.search.text && progress}</span>
    {#if list.search.text}
      {@const disabled = list.matches.length === 0}
      <Button
        label={t('network.previousMatch')}
        icon={ChevronUp}
        iconOnly="always"
        {disabled}
        onclick={() => list.stepMatch(-1)}
      />
      <Button
        label={t('network.nextMatch')}
        icon={ChevronDown}
        iconOnly="always"
        {disabled}
        onclick={() => list.stepMatch(1)}
      />
    {/if}
  </div>
  <Menu label={t('network.export')} icon={Download} items={exportActions(list)} />
</Bar>

<style>
  .matches {
    display: flex;
    align-items: center;
    color: var(--muted);
    font-size: var(--size-small);
    font-variant-numeric: tabular-nums;
  }
</style>
