<script lang="ts">
  import { formatSize, t } from '@/lib/i18n/messages';
  import { convertedBody } from '@/lib/requests/graphql-body';
  import {
    BODY_KINDS,
    entry,
    lacksFile,
    withBodyKind,
    withRow,
    type BodyKind,
    type FormPart,
  } from '@/lib/requests/request';
  import CodeField from './CodeField.svelte';
  import EntryTable from './EntryTable.svelte';
  import FileButton from './FileButton.svelte';
  import type { OpenRequest } from './open-request.svelte';
  import PairTable from './PairTable.svelte';

  const { open }: { open: OpenRequest } = $props();
  const { body } = $derived(open.request);
  const label = t('requests.part.body');

  function choose(kind: BodyKind): void {
    open.request = withBodyKind({ ...open.request, body: convertedBody(body, kind) }, kind);
  }

  function attach(index: number, part: FormPart, file: File): void {
    const filled = { ...part, value: '', file, fileName: file.name, type: part.type || file.type };
    body.parts = withRow(body.parts, index, part.file ? { ...filled, type: file.type } : filled);
  }
</script>

{#snippet fileName(name: string, size: number | undefined)}
  <span class="file" class:lacking={size === undefined}>
    <bdi>{name}</bdi>
    {size === undefined ? t('requests.notChosen') : formatSize(size)}
  </span>
{/snippet}

<div class="line">
  <select
    aria-label={t('requests.bodyKind')}
    value={body.kind}
    onchange={(event) => choose(event.currentTarget.value as BodyKind)}
  >
    {#each BODY_KINDS as kind (kind)}
      <option value={kind}>{t(`requests.body.${kind}`)}</option>
    {/each}
  </select>
  {#if body.kind === 'multipart'}
    <FileButton
      label={t('requests.addFile')}
      onpick={(file) => attach(body.parts.length, entry('file', ''), file)}
    />
  {:else if body.kind === 'file'}
    <FileButton
      label={t('requests.chooseFile')}
      onpick={(file) => Object.assign(body, { file, fileName: file.name })}
    />
    {#if body.fileName}{@render fileName(body.fileName, body.file?.size)}{/if}
  {:else if body.kind === 'graphql'}
    <input
      class="code operation"
      aria-label={t('requests.operationName')}
      placeholder={t('requests.operationName')}
      spellcheck="false"
      bind:value={body.operationName}
    />
  {/if}
</div>
{#if body.kind === 'json' || body.kind === 'text'}
  {#key body.kind}
    <CodeField
      {label}
      text={body.text}
      isJson={body.kind === 'json'}
      onedit={(it) => (body.text = it)}
    />
  {/key}
{:else if body.kind === 'form'}
  <PairTable {label} encoded={body.text} onchange={(text) => (body.text = text)} />
{:else if body.kind === 'multipart'}
  <EntryTable
    {label}
    rows={body.parts}
    tickable
    multiline
    hasOwnValue={(part) => part.fileName !== undefined}
    onchange={(index, part) => (body.parts = withRow(body.parts, index, part))}
  >
    {#snippet ownValue(part, index)}
      {@const size = lacksFile(part) ? undefined : (part.file ?? new Blob([part.value])).size}
      {@render fileName(part.fileName ?? '', size)}
      <FileButton label={t('requests.chooseFile')} onpick={(file) => attach(index, part, file)} />
    {/snippet}
  </EntryTable>
{:else if body.kind === 'graphql'}
  <span class="hint">{t('requests.query')}</span>
  <CodeField
    label={t('requests.query')}
    text={body.query}
    isJson={false}
    onedit={(it) => (body.query = it)}
  />
  <span class="hint">{t('requests.variables')}</span>
  <CodeField
    label={t('requests.variables')}
    text={body.variables}
    isJson
    onedit={(it) => (body.variables = it)}
  />
{/if}

<style>
  .line {
    display: flex;
    flex-wrap: wrap;
    gap: 6px;
  }

  .operation {
    flex: 1;
  }

  .file {
    flex: 1;
    align-self: center;
    color: var(--muted);
    font-size: var(--size-small);
    overflow-wrap: anywhere;
  }

  bdi {
    color: var(--text);
  }

  .lacking {
    color: var(--warning);
  }
</style>
