<!-- One collection and its requests. With no collection, the requests that have lost theirs. -->
<script lang="ts">
  import ChevronDown from '@lucide/svelte/icons/chevron-down';
  import ChevronRight from '@lucide/svelte/icons/chevron-right';
  import Pencil from '@lucide/svelte/icons/pencil';
  import Share from '@lucide/svelte/icons/share';
  import { t } from '@/lib/i18n/messages';
  import type { VariableSet } from '@/lib/requests/saved-format';
  import Button from '../ui/Button.svelte';
  import ShelfRow from '../workbench/ShelfRow.svelte';
  import type { RequestDesk } from './desk.svelte';

  const { desk, collection }: { desk: RequestDesk; collection?: VariableSet } = $props();
  /** A larger collection starts folded, unless the open request is in it. */
  const MOST_UNFOLDED = 50;
  const requests = $derived(desk.library.requestsIn(collection?.id));
  const name = $derived(collection?.name ?? t('requests.noCollection'));
  let chosen = $state<boolean>();
  const unfolded = $derived(
    chosen ?? (requests.length <= MOST_UNFOLDED || requests.some((it) => it === desk.saved)),
  );
</script>

<div class="heading">
  <button type="button" aria-expanded={unfolded} onclick={() => (chosen = !unfolded)}>
    {#if unfolded}<ChevronDown size={14} />{:else}<ChevronRight size={14} />{/if}
    <bdi>{name}</bdi>
  </button>
  {#if collection}
    <Button
      label={t('requests.edit', { name })}
      title={t('requests.edit', { name })}
      icon={Pencil}
      iconOnly="always"
      onclick={() => (desk.dialog = { kind: 'variables', set: collection })}
    />
    <Button
      label={t('requests.export', { name })}
      title={t('requests.export', { name })}
      icon={Share}
      iconOnly="always"
      disabled={requests.length === 0}
      onclick={() => desk.exportCollection(collection)}
    />
  {/if}
</div>
{#if unfolded}
  <ul>
    {#each requests as saved (saved.id)}
      {@const { method } = saved.request}
      <ShelfRow
        title={saved.name}
        detail={desk.isEdited(saved) ? `${method} · ${t('requests.edited')}` : method}
        current={saved.id === desk.current.savedId}
        disabled={false}
        deleteLabel={t('workbench.delete', { title: saved.name })}
        confirmLabel={t('workbench.confirmDelete')}
        onopen={() => desk.openSaved(saved)}
        ondelete={() => desk.delete(saved.id)}
      />
    {/each}
  </ul>
{/if}

<style>
  .heading {
    display: flex;
    margin-block-start: 8px;
    padding-inline-end: 4px;
  }

  button {
    display: flex;
    flex: 1;
    align-items: center;
    gap: 4px;
    min-inline-size: 0;
    padding-inline: 4px;
    border: 0;
    background: none;
    color: inherit;
    font: inherit;
    font-weight: 600;
    cursor: pointer;
  }

  button :global(svg) {
    flex: none;
  }

  bdi {
    overflow: hidden;
    text-overflow: ellipsis;
    white-space: nowrap;
  }
</style>
