<script lang="ts">
  import { untrack } from 'svelte';
  import { ENCODINGS } from '@/lib/decode/encoding';
  import { FORMATS } from '@/lib/decode/formats';
  import { MARKUP_FORMATS } from '@/lib/decode/markup';
  import { t } from '@/lib/i18n/messages';
  import Button from '@/components/ui/Button.svelte';
  import Dialog from '@/components/ui/Dialog.svelte';
  import type { DialogProps } from '../session.svelte';
  import { encodingName, formatName } from './wording';

  const { viewer, onclose }: DialogProps = $props();
  const { choices, reading } = untrack(() => viewer.layers);
  const formats = ['json', ...FORMATS.map(({ id }) => id), ...MARKUP_FORMATS];
  let format = $state(choices.format ?? '');
  let encoding = $state(choices.encoding ?? '');
  let typeCells = $state(choices.typeCells ?? false);
  const isTable = $derived(['csv', 'tsv'].includes(format || (reading?.format ?? '')));
  const isBinary = $derived(FORMATS.some(({ id, kind }) => id === format && kind === 'binary'));

  function apply(event: Event): void {
    event.preventDefault();
    viewer.wantsFocus = true;
    viewer.stack.reread({
      choices: { format: format || undefined, encoding: encoding || undefined, typeCells },
    });
    onclose();
  }
</script>

<Dialog title={t('reading.title')} {onclose}>
  <!-- Not a form, which a sandboxed page would refuse to submit. -->
  <div class="choices">
    <label>
      <span>{t('reading.format')}</span>
      <select name="format" data-autofocus bind:value={format}>
        <option value="">{t('reading.detect')}</option>
        {#each formats as id (id)}<option value={id}>{formatName(id)}</option>{/each}
      </select>
    </label>
    <label>
      <span>{t('reading.encoding')}</span>
      <select name="encoding" disabled={isBinary} bind:value={encoding}>
        <option value="">{t('reading.detect')}</option>
        {#each ENCODINGS as name (name)}<option value={name}>{encodingName(name)}</option>{/each}
      </select>
    </label>
    {#if isTable}
      <label><input type="checkbox" bind:checked={typeCells} />{t('reading.typeCells')}</label>
    {/if}
    <div class="actions"><Button outlined label={t('reading.apply')} onclick={apply} /></div>
  </div>
</Dialog>

<style>
  .choices {
    display: grid;
    gap: 10px;
    padding: 14px;
  }

  label {
    display: flex;
    align-items: center;
    gap: 8px;
  }

  span {
    flex: 0 0 80px;
  }

  select {
    flex: 1;
    min-inline-size: 0;
    block-size: var(--control);
    border: 1px solid var(--border);
    border-radius: var(--radius);
    background: var(--raised);
    color: var(--text);
    font: inherit;
  }

  .actions {
    justify-self: end;
  }
</style>
