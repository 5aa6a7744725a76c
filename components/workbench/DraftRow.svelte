<script lang="ts">
  import type { DraftEntry } from '@/lib/storage/draft-format';
  import { formatSize, t } from '@/lib/i18n/messages';
  import ShelfRow from './ShelfRow.svelte';

  interface Props {
    entry: DraftEntry;
    current: boolean;
    inMemory: boolean;
    onopen: () => void;
    ondelete: () => void;
  }

  const { entry, current, inMemory, onopen, ondelete }: Props = $props();
  const title = $derived(
    entry.draft ? entry.draft.name || entry.draft.excerpt : t('workbench.unreadable'),
  );
  const detail = $derived.by(() => {
    if (!entry.draft) return t(`workbench.draft.${entry.problem}`);
    const facts = { time: entry.draft.savedAt, size: formatSize(entry.draft.body.size) };
    return t(inMemory ? 'workbench.draft.inMemory' : 'workbench.draft.stored', facts);
  });
</script>

<ShelfRow
  {title}
  {detail}
  {current}
  disabled={!entry.draft}
  deleteLabel={t('workbench.delete', { title })}
  confirmLabel={t('workbench.confirmDelete')}
  {onopen}
  {ondelete}
/>
