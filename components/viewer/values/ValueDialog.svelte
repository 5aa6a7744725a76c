<script lang="ts">
  import Copy from '@lucide/svelte/icons/copy';
  import Download from '@lucide/svelte/icons/download';
  import { onMount, untrack } from 'svelte';
  import { decodeString } from '@/lib/document/path';
  import type { Row, Token } from '@/lib/document/row';
  import { formatSize, t } from '@/lib/i18n/messages';
  import BodyView from '../BodyView.svelte';
  import Tabs from '@/components/ui/Tabs.svelte';
  import Button from '@/components/ui/Button.svelte';
  import Dialog from '@/components/ui/Dialog.svelte';
  import { hasMatch } from '../search/matches';
  import { SearchState } from '../search/search-state.svelte';
  import type { DialogProps } from '../session.svelte';
  import ImageRendition from './ImageRendition.svelte';
  import MarkdownRendition from './MarkdownRendition.svelte';
  import { previewOf } from './previews';
  import TextRendition from './TextRendition.svelte';
  import { ValueState } from './value-state.svelte';

  const { viewer, row, token, onclose }: DialogProps & { row: Row; token: Token } = $props();
  const value = new ValueState();
  const key = $derived(row.key && token === row.value ? decodeString(row.key) : '');
  const preview = $derived(token === row.value ? previewOf(row) : undefined);
  const { contents, current } = $derived(value);
  const file = $derived(current === 'file' ? value.renditions?.file : undefined);
  const tabs = $derived(value.available.map((id) => ({ id, label: t(`values.tab.${id}`) })));
  const note = $derived(current === 'jwt' ? t('values.unverified') : preview?.detail);
  /** A value that the viewer's search has found opens as text, at the match. */
  const query = untrack(() => {
    const search = viewer.part(SearchState);
    return hasMatch(search.offsets, token.start, token.end) ? search.query : undefined;
  });

  onMount(() => {
    void value.load(viewer.document.body.slice(token.start, token.end), query && 'text');
    return () => value.run.reset();
  });
</script>

<Dialog title={key.trim() || t('values.title')} size="large" {onclose}>
  {#snippet actions()}
    <Button
      label={t('values.copy')}
      icon={Copy}
      iconOnly="narrow"
      disabled={!value.isText}
      onclick={() => contents && value.copy(contents)}
    />
    <Button
      label={t('values.save')}
      icon={Download}
      iconOnly="narrow"
      disabled={!contents}
      onclick={() => contents && value.save(contents, key)}
    />
  {/snippet}
  <div class="value">
    <div class="strip">
      {#if tabs.length > 1}
        <Tabs
          label={t('values.readings')}
          {tabs}
          {current}
          onchoose={(id) => (value.current = id)}
        />
      {/if}
      {#if contents}<span>{file ? `${file.type} · ` : ''}{formatSize(contents.size)}</span>{/if}
      <span role="status">{value.message}</span>
    </div>
    {#if note}<p class="note">{note}</p>{/if}
    {#key current}
      {#if contents}
        <div
          class="rendition"
          role={tabs.length > 1 ? 'tabpanel' : 'group'}
          aria-label={t(`values.tab.${current}`)}
        >
          {#if current === 'json' || current === 'jwt'}
            <BodyView body={contents} fileName="value.json" />
          {:else if current === 'markdown'}
            <MarkdownRendition source={contents} />
          {:else if file?.type.startsWith('image/')}
            <ImageRendition {file} />
          {:else if value.isText}
            <TextRendition text={contents} {query} onerror={(error) => value.report(error)} />
          {:else}
            <p>{t('values.binary')}</p>
          {/if}
        </div>
      {/if}
    {/key}
  </div>
</Dialog>

<style>
  .value {
    display: flex;
    flex-direction: column;
    block-size: 100%;
  }

  .strip {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 4px 10px;
    min-block-size: 33px;
    padding-block: 3px;
    padding-inline: 14px;
    border-block-end: 1px solid var(--border);
    color: var(--muted);
  }

  .note {
    margin: 0;
    padding-block: 6px;
    padding-inline: 14px;
    border-block-end: 1px solid var(--border);
    background: var(--surface);
    white-space: pre-line;
  }

  .rendition {
    flex: 1;
    min-block-size: 120px;
  }

  .rendition > :global(p) {
    margin: 24px;
    color: var(--muted);
    text-align: center;
  }
</style>
