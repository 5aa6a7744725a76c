<script lang="ts">
  import { pickHandle } from '@/lib/browser/file-handles';
  import { t } from '@/lib/i18n/messages';
  import { saveFile } from '@/lib/browser/save';
  import Banner from '../ui/Banner.svelte';
  import Button from '../ui/Button.svelte';
  import { matchesShortcut } from '../ui/shortcuts';
  import Theme from '../ui/Theme.svelte';
  import FileBanners from './FileBanners.svelte';
  import Header from './Header.svelte';
  import SheetView from './SheetView.svelte';
  import { takeTransfer } from './transfers';
  import Welcome from './Welcome.svelte';
  import type { WorkbenchState } from './workbench-state.svelte';

  const { workbench }: { workbench: WorkbenchState } = $props();
  const { sheet } = $derived(workbench);
  const failure = $derived(workbench.saveStatus === 'failed' ? sheet?.autosave.failure : undefined);
  const desk = $derived(workbench.requests.shown);
  const name = $derived(desk ? t('requests.editor') : sheet?.name || t('workbench.heading'));
  let picker: HTMLInputElement;
  let dropping = $state(false);

  /** Only this picker gives a handle, with which a file can be reopened. The input stands in. */
  function pick(): void {
    if (!workbench.showsSheet) return picker.click();
    pickHandle().then(
      (handle) => handle && workbench.openHandle(handle),
      () => picker.click(),
    );
  }

  function picked(): void {
    workbench.openFiles([...(picker.files ?? [])]);
    // Or picking the same file again would go unheard.
    picker.value = '';
  }

  function download(): void {
    if (sheet) void saveFile(sheet.body, sheet.name || t('workbench.fileName'));
  }

  function onkeydown(event: KeyboardEvent): void {
    if (matchesShortcut(event, 'Mod+O')) pick();
    else if (matchesShortcut(event, 'Mod+S') && !sheet?.showsRequests && workbench.showsSheet)
      download();
    else return;
    event.preventDefault();
  }

  function ondragover(event: DragEvent): void {
    dropping = !workbench.comparing && (event.dataTransfer?.types.includes('Files') ?? false);
    event.preventDefault();
  }

  function ondrop(event: DragEvent): void {
    dropping = false;
    takeTransfer(workbench, event);
  }
</script>

<svelte:head>
  <title>{t('workbench.title', { name })}</title>
</svelte:head>

<svelte:window
  onkeydowncapture={onkeydown}
  onpastecapture={(event) => takeTransfer(workbench, event)}
  ondropcapture={ondrop}
  {ondragover}
  ondragleave={(event) => (dropping &&= event.relatedTarget !== null)}
  onbeforeunload={(event) => {
    if (workbench.wouldLoseEdits) event.preventDefault();
  }}
/>

<Theme>
  <div class="workbench">
    <Header {workbench} {name} onpick={pick} />
    <input
      bind:this={picker}
      type="file"
      multiple={!workbench.showsSheet}
      hidden
      onchange={picked}
    />
    {#if failure}
      <Banner
        level="error"
        heading={t('workbench.notSaved')}
        text={failure.name === 'QuotaExceededError'
          ? t('workbench.diskFull')
          : t('workbench.saveFailed', { cause: failure.message })}
      >
        <Button outlined label={t('workbench.download')} onclick={download} />
        <Button outlined label={t('workbench.retry')} onclick={() => sheet?.autosave.save()} />
      </Banner>
    {/if}
    {#if workbench.error}
      <Banner level="error" text={workbench.error}>
        <Button
          outlined
          label={t('workbench.dismiss')}
          onclick={() => (workbench.error = undefined)}
        />
      </Banner>
    {/if}
    <FileBanners {workbench} onpick={pick} />
    <main>
      {#if workbench.comparing}
        {#await import('./CompareView.svelte') then { default: CompareView }}
          <CompareView {workbench} />
        {:catch error}
          <Banner level="error" text={t('workbench.failed', { cause: String(error) })} />
        {/await}
      {:else if desk}
        {#await import('../requests/RequestEditor.svelte') then { default: RequestEditor }}
          <RequestEditor {desk} onimport={pick} onview={(file) => workbench.viewFile(file)} />
        {:catch error}
          <Banner level="error" text={t('workbench.failed', { cause: String(error) })} />
        {/await}
      {/if}
      {#each sheet ? [sheet] : [] as each (each)}
        <SheetView
          sheet={each}
          hidden={!workbench.showsSheet}
          report={(error) => workbench.report(error)}
        >
          {#snippet empty()}
            <Welcome onpick={pick} onexample={(text) => workbench.openText(text)} />
          {/snippet}
        </SheetView>
      {/each}
    </main>
    {#if dropping}<div class="drop">{t('workbench.drop')}</div>{/if}
  </div>
</Theme>

<style>
  .workbench {
    display: flex;
    flex-direction: column;
    block-size: 100%;
  }

  main {
    flex: 1;
    min-block-size: 0;
  }

  .drop {
    position: fixed;
    inset: 8px;
    display: grid;
    place-content: center;
    border: 2px dashed var(--accent);
    border-radius: 12px;
    background: color-mix(in srgb, var(--selected) 92%, transparent);
    color: var(--accent);
    font-size: 16px;
    font-weight: 600;
    pointer-events: none;
  }
</style>
