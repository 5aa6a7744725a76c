<script lang="ts">
  import History from '@lucide/svelte/icons/history';
  import { t } from '../../lib/platform/messages';
  import Switch from '../settings/Switch.svelte';
  import Button from '../ui/Button.svelte';
  import DraftRow from './DraftRow.svelte';
  import type { WorkbenchState } from './workbench-state.svelte';

  const { workbench }: { workbench: WorkbenchState } = $props();
  const { shelf } = $derived(workbench);
  const id = $props.id();
  const detail = $derived.by(() => {
    if (shelf.incognito) return t('workbench.autosave.incognito');
    return t(shelf.locked ? 'workbench.autosave.locked' : 'workbench.autosave.detail');
  });
  let panel: HTMLElement;
  let confirming = $state(false);

  function deleteAll(): void {
    if (confirming) void shelf.delete();
    confirming = !confirming;
  }
</script>

<Button label={t('workbench.drafts')} icon={History} iconOnly="narrow" popovertarget={id} />
<div
  bind:this={panel}
  {id}
  class="drafts"
  popover="auto"
  role="dialog"
  aria-label={t('workbench.drafts')}
>
  {#if shelf.entries.length === 0}
    <p>{t('workbench.noDrafts')}</p>
  {:else}
    <ul>
      {#each shelf.entries as entry (entry.id)}
        <DraftRow
          {entry}
          current={entry.id === workbench.sheet?.autosave.place.id}
          inMemory={shelf.inMemory.includes(entry)}
          onopen={() => {
            panel.hidePopover();
            workbench.openDraft(entry);
          }}
          ondelete={() => shelf.delete(entry.id)}
        />
      {/each}
    </ul>
    <Button
      outlined={confirming}
      label={confirming
        ? t('workbench.confirmDeleteAll', { count: shelf.entries.length })
        : t('workbench.deleteAll')}
      onclick={deleteAll}
      onblur={() => (confirming = false)}
    />
  {/if}
  <footer>
    <Switch
      label={t('workbench.autosave')}
      {detail}
      checked={shelf.autosaves}
      disabled={shelf.incognito || shelf.locked}
      onchange={(autosave) => shelf.setAutosave(autosave)}
    />
  </footer>
</div>

<style>
  .drafts {
    position: fixed;
    inset-block: 40px auto;
    inset-inline: auto 8px;
    inline-size: min(380px, 100vw - 16px);
    margin: 0;
    padding: 6px;
    border: 1px solid var(--border);
    border-radius: calc(var(--radius) + 3px);
    background: var(--raised);
    color: var(--text);
    box-shadow: var(--shadow);
  }

  ul {
    max-block-size: 55vh;
    margin: 0;
    margin-block-end: 4px;
    padding: 0;
    overflow: auto;
    list-style: none;
  }

  p {
    margin: 0;
    padding: 14px 8px;
    color: var(--muted);
  }

  footer {
    margin-block-start: 6px;
    padding-block-start: 6px;
    border-block-start: 1px solid var(--border);
  }
</style>
