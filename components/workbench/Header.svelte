<script lang="ts">
  import FilePlus from '@lucide/svelte/icons/file-plus';
  import FolderOpen from '@lucide/svelte/icons/folder-open';
  import GitCompareArrows from '@lucide/svelte/icons/git-compare-arrows';
  import SendHorizontal from '@lucide/svelte/icons/send-horizontal';
  import { t } from '@/lib/i18n/messages';
  import Button from '../ui/Button.svelte';
  import Drafts from './Drafts.svelte';
  import RecentFiles from './RecentFiles.svelte';
  import type { WorkbenchState } from './workbench-state.svelte';

  interface Props {
    workbench: WorkbenchState;
    name: string;
    onpick: () => void;
  }

  const { workbench, name, onpick }: Props = $props();
  const { sheet, saveStatus } = $derived(workbench);
</script>

<header>
  <img src="/icon/icon.svg" alt="" width="18" height="18" />
  <h1><bdi>{name}</bdi></h1>
  {#if sheet?.isHar && workbench.showsSheet}
    {#each [true, false] as requests (requests)}
      <Button
        label={t(requests ? 'workbench.showRequests' : 'workbench.showJson')}
        aria-pressed={sheet.showsRequests === requests}
        onclick={() => (sheet.showsRequests = requests)}
      />
    {/each}
  {/if}
  <!-- It changes with every key, and a failure has an alert of its own. -->
  <span class="saving {saveStatus}" role="status" aria-live="off">
    {saveStatus === 'none' || !workbench.showsSheet ? '' : t(`workbench.status.${saveStatus}`)}
  </span>
  <Button
    label={t('workbench.new')}
    icon={FilePlus}
    iconOnly="narrow"
    onclick={() => workbench.openNew()}
  />
  <Button label={t('workbench.open')} icon={FolderOpen} iconOnly="narrow" onclick={onpick} />
  <RecentFiles {workbench} {onpick} />
  <Button
    label={t('diff.compare')}
    icon={GitCompareArrows}
    iconOnly="narrow"
    aria-pressed={workbench.comparing}
    onclick={() => workbench.toggleCompare()}
  />
  <Button
    label={t('requests.editor')}
    icon={SendHorizontal}
    iconOnly="narrow"
    aria-pressed={workbench.requests.shown !== undefined}
    onclick={() => workbench.toggleRequests()}
  />
  <Drafts {workbench} />
</header>

<style>
  header {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    justify-content: end;
    gap: 2px;
    padding-block: 6px;
    padding-inline: 14px 8px;
    border-block-end: 1px solid var(--border);
    container-type: inline-size;
  }

  /* The name gives way before the buttons wrap. */
  h1 {
    flex: 1 1 3em;
    max-inline-size: max-content;
    margin: 0;
    margin-inline: 6px 10px;
    overflow: hidden;
    font-size: var(--size-text);
    font-weight: 600;
    text-overflow: ellipsis;
    white-space: nowrap;
  }

  .saving {
    margin-inline: auto 10px;
    color: var(--muted);
    font-size: var(--size-small);
    white-space: nowrap;
  }

  .failed {
    color: var(--error);
  }
</style>
