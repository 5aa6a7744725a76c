<script lang="ts">
  import Trash from '@lucide/svelte/icons/trash-2';
  import type { DraftEntry } from '../../lib/platform/draft-format';
  import { formatSize, t } from '../../lib/platform/messages';
  import Button from '../ui/Button.svelte';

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
  let confirming = $state(false);
</script>

<li class:current>
  <button type="button" disabled={!entry.draft} aria-current={current} onclick={onopen}>
    <bdi>{title}</bdi>
    <small>{detail}</small>
  </button>
  <Button
    icon={Trash}
    iconOnly={confirming ? undefined : 'always'}
    outlined={confirming}
    label={confirming ? t('workbench.confirmDelete') : t('workbench.delete', { title })}
    onclick={() => (confirming ? ondelete() : (confirming = true))}
    onblur={() => (confirming = false)}
  />
</li>

<style>
  li {
    display: flex;
    align-items: center;
    padding-inline-end: 4px;
    border-radius: var(--radius);
  }

  li:hover {
    background: var(--hover);
  }

  li.current {
    background: var(--selected);
  }

  button {
    display: grid;
    flex: 1;
    min-inline-size: 0;
    padding-block: 6px;
    padding-inline: 8px;
    border: 0;
    background: none;
    color: inherit;
    font: inherit;
    text-align: start;
  }

  button:enabled {
    cursor: pointer;
  }

  bdi {
    overflow: hidden;
    font: var(--size-small) / var(--line-code) var(--font-code);
    text-overflow: ellipsis;
    white-space: nowrap;
  }

  small {
    color: var(--muted);
    font-size: var(--size-small);
  }
</style>
