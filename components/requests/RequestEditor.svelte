<!-- The workbench's request editor. Fills its parent. -->
<script lang="ts">
  import PanelLeft from '@lucide/svelte/icons/panel-left';
  import { t } from '@/lib/i18n/messages';
  import Button from '../ui/Button.svelte';
  import { matchesShortcut } from '../ui/shortcuts';
  import AddressBar from './AddressBar.svelte';
  import type { RequestDesk } from './desk.svelte';
  import ExportDialog from './ExportDialog.svelte';
  import Notices from './Notices.svelte';
  import RequestParts from './RequestParts.svelte';
  import ResponsePane from './ResponsePane.svelte';
  import SaveDialog from './SaveDialog.svelte';
  import Sidebar from './Sidebar.svelte';
  import VariablesDialog from './VariablesDialog.svelte';

  interface Props {
    desk: RequestDesk;
    onimport: () => void;
    /** Opens an imported file as a document. */
    onview: (file: File) => void;
  }

  const { desk, onimport, onview }: Props = $props();
  const { current, dialog } = $derived(desk);
  /** Only where the window is too narrow to show the sidebar at all times. */
  let showsSidebar = $state(false);

  function onclose(): void {
    desk.dialog = undefined;
  }

  /** It hears keys before CodeMirror does. In the response, Ctrl+S is the viewer's. */
  function onkeydown(event: KeyboardEvent): void {
    const inViewer = (event.target as Element).closest?.('[data-customizable], dialog');
    if (dialog || inViewer) return;
    if (matchesShortcut(event, 'Mod+S')) desk.dialog = { kind: 'save' };
    else if (!matchesShortcut(event, 'Mod+Enter')) return;
    else if (!event.repeat) desk.send();
    event.preventDefault();
    event.stopPropagation();
  }
</script>

<svelte:window onkeydowncapture={onkeydown} />

<div class="frame">
  <div class="requests">
    <div class="toggle">
      <Button
        label={t('requests.collections')}
        icon={PanelLeft}
        aria-expanded={showsSidebar}
        onclick={() => (showsSidebar = !showsSidebar)}
      />
    </div>
    <div class="sidebar" class:shown={showsSidebar}><Sidebar {desk} {onimport} /></div>
    <div class="request">
      {#key current}
        <AddressBar {desk} />
        <Notices {desk} {onview} />
        <div class="panes">
          <RequestParts open={current} />
          <ResponsePane open={current} />
        </div>
      {/key}
    </div>
    {#if dialog?.kind === 'save'}
      <SaveDialog {desk} {onclose} />
    {:else if dialog?.kind === 'variables'}
      <VariablesDialog {desk} set={dialog.set} {onclose} />
    {:else if dialog?.kind === 'export'}
      <ExportDialog name={dialog.name} content={dialog.content} {onclose} />
    {/if}
  </div>
</div>

<style>
  @import './fields.css';

  .frame {
    block-size: 100%;
    container-type: inline-size;
  }

  .requests {
    display: flex;
    block-size: 100%;
  }

  .toggle {
    display: none;
    padding: 3px 4px;
    border-block-end: 1px solid var(--border);
    background: var(--surface);
  }

  .sidebar {
    flex: none;
    inline-size: 240px;
    border-inline-end: 1px solid var(--border);
  }

  .request {
    display: flex;
    flex: 1;
    flex-direction: column;
    min-inline-size: 0;
    min-block-size: 0;
    overflow: auto;
    container: request / inline-size;
  }

  .panes {
    display: grid;
    flex: 1 0 360px;
    grid-template: minmax(0, 1fr) / minmax(400px, 2fr) minmax(0, 3fr);
    min-block-size: 0;
  }

  .panes > :global(:first-child) {
    border-inline-end: 1px solid var(--border);
  }

  @container request (max-width: 840px) {
    .panes {
      grid-template: minmax(0, 2fr) minmax(0, 3fr) / minmax(0, 1fr);
    }

    .panes > :global(:first-child) {
      border-block-end: 1px solid var(--border);
      border-inline-end: 0;
    }
  }

  @container (max-width: 700px) {
    .requests {
      flex-direction: column;
    }

    .toggle {
      display: block;
    }

    .sidebar {
      display: none;
      inline-size: auto;
      block-size: 40%;
      border-block-end: 1px solid var(--border);
      border-inline-end: 0;
    }

    .sidebar.shown {
      display: block;
    }
  }
</style>
