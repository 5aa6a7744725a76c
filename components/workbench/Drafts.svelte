<script lang="ts">
  import History from '@lucide/svelte/icons/history';
  import { t } from '@/lib/i18n/messages';
  import Switch from '../settings/Switch.svelte';
  import DraftRow from './DraftRow.svelte';
  import ShelfPanel from './ShelfPanel.svelte';
  import type { WorkbenchState } from './workbench-state.svelte';

  const { workbench }: { workbench: WorkbenchState } = $props();
  const { shelf } = $derived(workbench);
  const detail = $derived.by(() => {
    if (shelf.incognito) return t('workbench.autosave.incognito');
    return t(shelf.locked ? 'workbench.autosave.locked' : 'workbench.autosave.detail');
  });
</script>

<ShelfPanel
  label={t('workbench.drafts')}
  icon={History}
  emptyText={shelf.entries.length === 0 ? t('workbench.noDrafts') : undefined}
  clearLabel={t('workbench.deleteAll')}
  confirmLabel={t('workbench.confirmDeleteAll', { count: shelf.entries.length })}
  onclear={() => shelf.delete()}
>
  {#snippet rows(close)}
    {#each shelf.entries as entry (entry.id)}
      <DraftRow
        {entry}
        current={entry.id === workbench.sheet?.autosave.place.id}
        inMemory={shelf.inMemory.includes(entry)}
        onopen={() => {
          close();
          workbench.openDraft(entry);
        }}
        ondelete={() => shelf.delete(entry.id)}
      />
    {/each}
  {/snippet}
  {#snippet footer()}
    <Switch
      label={t('workbench.autosave')}
      {detail}
      checked={shelf.autosaves}
      disabled={shelf.incognito || shelf.locked}
      onchange={(autosave) => shelf.setAutosave(autosave)}
    />
  {/snippet}
</ShelfPanel>
