<script lang="ts">
  import { t } from '@/lib/i18n/messages';
  import Button from '../ui/Button.svelte';
  import type { OptionsState } from './options-state.svelte';
  import Section from './Section.svelte';

  const { options }: { options: OptionsState } = $props();
  let picker: HTMLInputElement;

  function importPicked(): void {
    const file = picker.files?.[0];
    picker.value = '';
    if (file) void options.importFile(file);
  }
</script>

<Section title={t('options.file')} hint={t('options.file.hint')}>
  <div class="inset">
    <Button
      outlined
      label={t('options.export')}
      disabled={!!options.locked}
      onclick={() => options.exportFile()}
    />
    <Button outlined label={t('options.import')} onclick={() => picker.click()} />
    <Button outlined label={t('options.reset')} onclick={() => options.reset()} />
    {#if options.replaced}
      <Button outlined label={t('options.undo')} onclick={() => options.undo()} />
    {/if}
    <input bind:this={picker} type="file" accept=".json" hidden onchange={importPicked} />
  </div>
</Section>
