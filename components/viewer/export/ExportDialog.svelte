<script lang="ts">
  import Copy from '@lucide/svelte/icons/copy';
  import Download from '@lucide/svelte/icons/download';
  import { onMount, untrack } from 'svelte';
  import { formatSize, t } from '@/lib/i18n/messages';
  import { EXPORT_FORMATS, type ExportFormatId } from '@/lib/tools/export/formats';
  import Banner from '@/components/ui/Banner.svelte';
  import Button from '@/components/ui/Button.svelte';
  import Dialog from '@/components/ui/Dialog.svelte';
  import ToolFrame from '../tools/ToolFrame.svelte';
  import type { DialogProps } from '../session.svelte';
  import { ExportState } from './export-state.svelte';
  import { sentenceOf } from './notes';

  const { viewer, onclose }: DialogProps = $props();
  const exporter = new ExportState(untrack(() => viewer));
  const ids = Object.keys(EXPORT_FORMATS) as ExportFormatId[];
  const start = (): void => void exporter.start();

  onMount(() => viewer.changes.watch(() => viewer.scope, start));
</script>

<Dialog title={t('export.title')} size="large" {onclose}>
  <ToolFrame {viewer} run={exporter.run} onretry={start}>
    {#snippet controls()}
      <label>
        {t('export.format')}
        <select name="format" data-autofocus bind:value={exporter.formatId} onchange={start}>
          {#each ids as id (id)}<option value={id}>{t(`export.format.${id}`)}</option>{/each}
        </select>
      </label>
      {#if exporter.format.isTable}
        <label>
          {t('export.nested')}
          <select name="nested" bind:value={exporter.nested} onchange={start}>
            <option value="flatten">{t('export.nested.flatten')}</option>
            <option value="json">{t('export.nested.json')}</option>
          </select>
        </label>
        <label>
          <input type="checkbox" bind:checked={exporter.byteOrderMark} onchange={start} />
          {t('export.byteOrderMark')}
        </label>
      {/if}
    {/snippet}
    {#if exporter.result}
      {@const { file, preview, notes } = exporter.result}
      <div class="export">
        {#each notes as [name, count] (name)}
          <Banner
            level={name === 'duplicates' ? 'warning' : 'info'}
            text={sentenceOf(name, count)}
          />
        {/each}
        <!-- svelte-ignore a11y_no_noninteractive_tabindex -->
        <pre
          role="region"
          aria-label={t('export.preview')}
          tabindex="0"
          dir="ltr"
          class:wraps={exporter.format.isBinary}>{preview}</pre>
        <div class="actions">
          <span role="status">
            {exporter.outcome ??
              t('export.file', { name: exporter.fileName, size: formatSize(file.size) })}
          </span>
          {#if !exporter.format.isBinary}
            <Button outlined icon={Copy} label={t('export.copy')} onclick={() => exporter.copy()} />
          {/if}
          <Button
            outlined
            icon={Download}
            label={t('export.save')}
            onclick={() => exporter.save()}
          />
        </div>
      </div>
    {/if}
  </ToolFrame>
</Dialog>

<style>
  .export {
    position: absolute;
    inset: 0;
    display: flex;
    flex-direction: column;
  }

  pre {
    flex: 1;
    overflow: auto;
    min-block-size: 4em;
    margin: 0;
    padding-block: 10px;
    padding-inline: 14px;
    outline-offset: -2px;
    font: var(--size-code) / var(--line-code) var(--font-code);
  }

  .wraps {
    white-space: pre-wrap;
  }

  .actions {
    display: flex;
    align-items: center;
    gap: 6px;
    padding-block: 8px;
    padding-inline: 14px 8px;
    border-block-start: 1px solid var(--border);
  }

  span {
    flex: 1;
    color: var(--muted);
    overflow-wrap: anywhere;
  }
</style>
