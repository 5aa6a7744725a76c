<script lang="ts">
  import FileClock from '@lucide/svelte/icons/file-clock';
  import { formatSize, t } from '@/lib/i18n/messages';
  import type { RecentEntry } from '@/lib/storage/recent-format';
  import ShelfPanel from './ShelfPanel.svelte';
  import ShelfRow from './ShelfRow.svelte';
  import type { WorkbenchState } from './workbench-state.svelte';

  const { workbench, onpick }: { workbench: WorkbenchState; onpick: () => void } = $props();
  const { recent, shelf, sheet } = $derived(workbench);
  const note = $derived.by(() => {
    if (shelf.incognito) return t('workbench.autosave.incognito');
    if (!shelf.autosaves) return t('recent.off');
    return t('recent.storage', { stored: formatSize(recent.storedBytes) });
  });

  function detailOf({ file, problem }: RecentEntry): string {
    if (!file) return t(`recent.${problem}`);
    const facts = { time: file.openedAt, size: formatSize(file.identity.size) };
    if (!file.index) return t('recent.detail', facts);
    const stored = formatSize(file.index.packed.size);
    const message = file.handle ? 'recent.detailWithIndex' : 'recent.detailWithoutHandle';
    return t(message, { ...facts, stored });
  }
</script>

<ShelfPanel
  label={t('recent.label')}
  icon={FileClock}
  emptyText={recent.entries.length === 0 ? t('recent.none') : undefined}
  clearLabel={t('recent.clear')}
  confirmLabel={t('recent.confirmClear', { count: recent.entries.length })}
  onclear={() => recent.forget()}
>
  {#snippet rows(close)}
    {#each recent.entries as entry (entry.id)}
      {@const title = entry.file?.name ?? t('recent.unreadable')}
      <ShelfRow
        {title}
        detail={detailOf(entry)}
        current={entry.id === recent.current?.id && recent.current.file === sheet?.file}
        disabled={!entry.file}
        deleteLabel={t('recent.forget', { title })}
        confirmLabel={t('recent.confirmForget')}
        onopen={() => {
          close();
          if (entry.file?.handle) workbench.openHandle(entry.file.handle);
          else onpick();
        }}
        ondelete={() => recent.forget(entry.id)}
      />
    {/each}
  {/snippet}
  {#snippet footer()}<p>{note}</p>{/snippet}
</ShelfPanel>

<style>
  p {
    margin: 0;
    padding-block: 4px;
    padding-inline: 8px;
    color: var(--muted);
    font-size: var(--size-small);
  }
</style>
