<script lang="ts">
  import History from '@lucide/svelte/icons/history';
  import X from '@lucide/svelte/icons/x';
  import { untrack } from 'svelte';
  import { toJavaScript } from '@/lib/document/path';
  import { t } from '@/lib/i18n/messages';
  import Button from '@/components/ui/Button.svelte';
  import type { ViewerSession } from '../session.svelte';
  import { LANGUAGES } from './languages';
  import { QueryState } from './query-state.svelte';
  import QueryInput from './QueryInput.svelte';
  import QueryStatus from './QueryStatus.svelte';
  import { Suggestions } from './suggestions.svelte';

  const { viewer }: { viewer: ViewerSession } = $props();
  const query = untrack(() => viewer.part(QueryState));
  const suggestions = new Suggestions(query);
  let bar: HTMLElement;

  function focusView(): void {
    bar.closest('.viewer')?.querySelector<HTMLElement>('.scroller')?.focus();
  }

  function close(): void {
    focusView();
    query.node = viewer.bar = undefined;
    query.showOriginal();
  }

  function submit(): void {
    query.focus();
    suggestions.close();
    query.submit();
  }

  async function showHistory(): Promise<void> {
    query.focus();
    try {
      if (!(await suggestions.offerHistory())) viewer.say(t('query.noHistory'));
    } catch (error) {
      viewer.report(error);
    }
  }

  function useWhole(): void {
    query.node = undefined;
    viewer.chooseNode(undefined);
    query.focus();
  }
</script>

<div class="query" role="group" aria-label={t('query.label')} bind:this={bar}>
  <select
    aria-label={t('query.language')}
    bind:value={query.language}
    onchange={() => query.edit()}
  >
    {#each Object.entries(LANGUAGES) as [id, { name }] (id)}
      <option value={id}>{name}</option>
    {/each}
  </select>
  {#if query.node}
    <Button
      outlined
      label={toJavaScript(query.node.path).slice(-40)}
      title={t('tools.useWhole')}
      onclick={useWhole}
    >
      <X size={13} />
    </Button>
  {/if}
  <QueryInput
    {query}
    {suggestions}
    onleave={() => (viewer.layers.result ? focusView() : close())}
  />
  <span class="buttons">
    <Button outlined label={t('query.run')} onclick={submit} />
    <Button
      label={t('query.history')}
      title={t('query.history')}
      icon={History}
      iconOnly="always"
      onclick={() => showHistory().catch((error) => viewer.report(error))}
    />
    <Button
      label={t('query.close')}
      title={t('query.close')}
      icon={X}
      iconOnly="always"
      onclick={close}
    />
  </span>
</div>
<QueryStatus {viewer} {query} />

<style>
  .query {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    justify-content: end;
    gap: 4px 6px;
    padding-block: 5px;
    padding-inline: 8px;
    border-block-end: 1px solid var(--border);
    background: var(--surface);
  }

  select {
    block-size: var(--control);
    padding-inline: 4px;
    border: 1px solid var(--border);
    border-radius: var(--radius);
    background: var(--raised);
    color: var(--text);
    font: inherit;
  }

  .buttons {
    display: flex;
    gap: 2px;
  }
</style>
