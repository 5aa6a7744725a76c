<script lang="ts">
  import { onMount } from 'svelte';
  import { t } from '@/lib/i18n/messages';
  import { DRAFTS } from '@/lib/tools/schema/drafts';
  import Banner from '@/components/ui/Banner.svelte';
  import Button from '@/components/ui/Button.svelte';
  import ToolFrame from '../tools/ToolFrame.svelte';
  import type { ViewerSession } from '../session.svelte';
  import { SchemaState } from './schema-state.svelte';
  import SchemaVerdict from './SchemaVerdict.svelte';

  const { viewer }: { viewer: ViewerSession } = $props();
  const schema = $derived(viewer.part(SchemaState));
  const result = $derived(
    viewer.schemaMarks && schema.result?.scope.body === viewer.scope?.body
      ? schema.result
      : undefined,
  );
  const isExtensionPage = location.protocol === 'chrome-extension:';
  let picker = $state<HTMLInputElement>();
  let field = $state<HTMLTextAreaElement>();

  onMount(() => {
    if (viewer.wantsFocus) field?.focus();
  });

  const validate = (): void => void schema.validate(viewer);

  /** A verdict that is shown would otherwise be that of the former choice. */
  function revalidate(): void {
    if (result) validate();
  }

  function continueInWorkbench(): void {
    schema.continueInWorkbench(viewer).catch((error) => viewer.report(error));
  }

  function onkeydown(event: KeyboardEvent): void {
    if (event.key === 'Enter' && (event.ctrlKey || event.metaKey)) validate();
  }

  function pick({ currentTarget: input }: { currentTarget: HTMLInputElement }): void {
    const file = input.files?.[0];
    if (file) schema.pick(viewer, file).catch((error) => viewer.report(error));
    input.value = '';
  }
</script>

<ToolFrame {viewer} run={schema.run} onretry={validate}>
  {#snippet controls()}
    <Button
      outlined
      label={t('schema.validate')}
      disabled={!viewer.scope || !schema.text.trim()}
      onclick={validate}
    />
    <Button label={t('schema.pick')} onclick={() => picker?.click()} />
    <input bind:this={picker} type="file" hidden onchange={pick} />
    <label>
      {t('schema.draft')}
      <select bind:value={schema.draft} onchange={revalidate}>
        <option value="">{t('schema.draftFromSchema')}</option>
        {#each DRAFTS as draft (draft)}<option value={draft}>{draft}</option>{/each}
      </select>
    </label>
    <label>
      <input type="checkbox" name="formats" bind:checked={schema.formats} onchange={revalidate} />
      {t('schema.formats')}
    </label>
  {/snippet}
  <div class="schema">
    <textarea
      bind:this={field}
      bind:value={() => schema.text, (text) => schema.edit(text)}
      aria-label={t('schema.field')}
      placeholder={t('schema.placeholder')}
      spellcheck="false"
      dir="ltr"
      {onkeydown}></textarea>
    {#each Object.entries(schema.redirects) as [address, finalAddress] (address)}
      <Banner level="info" text={t('schema.redirected', { address, finalAddress })} />
    {/each}
    {#each schema.missing as address (address)}
      <Banner level="warning" text={t('schema.remote', { address })}>
        {#if isExtensionPage}
          <Button
            outlined
            label={t('schema.fetch')}
            onclick={() => schema.fetch(viewer, address)}
          />
        {/if}
      </Banner>
    {/each}
    {#if schema.missing.length > 0 && !isExtensionPage}
      <Banner level="info" text={t('schema.fetchElsewhere')}>
        <Button outlined label={t('schema.continue')} onclick={continueInWorkbench} />
      </Banner>
    {/if}
    {#if result}{#key result}<SchemaVerdict {viewer} {result} />{/key}{/if}
  </div>
</ToolFrame>

<style>
  .schema {
    position: absolute;
    inset: 0;
    display: flex;
    flex-direction: column;
    overflow: auto;
  }

  textarea {
    flex: none;
    box-sizing: border-box;
    block-size: 30%;
    min-block-size: 4em;
    padding-block: 8px;
    padding-inline: 14px;
    border: 0;
    border-block-end: 1px solid var(--border);
    outline-offset: -2px;
    background: var(--background);
    color: var(--text);
    font: var(--size-code) / var(--line-code) var(--font-code);
    resize: block;
  }

  textarea::placeholder {
    color: var(--muted);
  }
</style>
