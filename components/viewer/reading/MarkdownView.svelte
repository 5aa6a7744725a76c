<!-- A Markdown file as a page, with an outline. Its JSON blocks open as trees. -->
<script lang="ts">
  import ListTree from '@lucide/svelte/icons/list-tree';
  import { flushSync, onMount } from 'svelte';
  import { formatSize, t } from '@/lib/i18n/messages';
  import Banner from '@/components/ui/Banner.svelte';
  import Button from '@/components/ui/Button.svelte';
  import RunStatus from '@/components/ui/RunStatus.svelte';
  import type { ViewerSession } from '../session.svelte';
  import MarkdownBlocks from '../values/MarkdownBlocks.svelte';
  import { MarkdownPage, PAGE_LIMIT } from './markdown-page.svelte';

  const { viewer }: { viewer: ViewerSession } = $props();
  const page = new MarkdownPage();
  let article: HTMLElement;

  function goTo(block: number): void {
    flushSync(() => page.drawFrom(block));
    const section = article.querySelector<HTMLElement>(`[data-start="${block}"]`);
    section?.focus({ preventScroll: true });
    section?.scrollIntoView();
  }

  function openBlock(text: string): void {
    viewer
      .openDialog(import('./BlockDialog.svelte'), { body: new Blob([text]) })
      .catch((error: unknown) => viewer.report(error));
  }

  onMount(() => {
    if (viewer.wantsFocus) article.focus();
    const stop = viewer.changes.watch(
      () => viewer.layers.text,
      (text) => void page.load(text),
    );
    return () => {
      stop();
      page.close();
    };
  });
</script>

{#snippet aboveJson(text: string)}
  <div class="open">
    <Button label={t('reading.openBlock')} icon={ListTree} onclick={() => openBlock(text)} />
  </div>
{/snippet}

<div class="markdown-view">
  {#if page.isTooLarge}
    <Banner level="info" text={t('reading.pageTooBig', { limit: formatSize(PAGE_LIMIT) })} />
  {:else if page.run.isSlow || page.run.failure || page.run.phase === 'cancelled'}
    <RunStatus run={page.run} onretry={() => page.load(viewer.layers.text)} />
  {/if}
  <div class="columns">
    {#if page.outline.length > 0}
      <nav aria-label={t('reading.outline')}>
        {#each page.outline as { block, depth, text } (block)}
          <button
            type="button"
            dir="auto"
            title={text}
            style:--depth={depth}
            onclick={() => goTo(block)}
          >
            {text}
          </button>
        {/each}
      </nav>
    {/if}
    <!-- svelte-ignore a11y_no_noninteractive_tabindex -->
    <article tabindex="0" dir="auto" aria-label={t('format.markdown')} bind:this={article}>
      {#each page.sections as { start, blocks } (start)}
        <div class="section" tabindex="-1" data-start={start}>
          <MarkdownBlocks {blocks} titleLevel={1} {aboveJson} />
        </div>
      {/each}
    </article>
  </div>
</div>

<style>
  .markdown-view {
    display: flex;
    flex-direction: column;
    block-size: 100%;
  }

  .columns {
    display: flex;
    flex: 1;
    min-block-size: 0;
  }

  nav {
    flex: 0 0 clamp(150px, 26%, 260px);
    overflow: auto;
    padding-block: 10px;
    border-inline-end: 1px solid var(--border);
    background: var(--surface);
  }

  button {
    display: block;
    overflow: hidden;
    inline-size: 100%;
    min-block-size: 24px;
    padding-inline: calc(var(--depth) * 12px) 8px;
    border: 0;
    background: none;
    color: var(--text);
    font: inherit;
    text-align: start;
    text-overflow: ellipsis;
    white-space: nowrap;
    cursor: pointer;
    outline-offset: -2px;
  }

  button:hover {
    background: var(--hover);
  }

  article {
    flex: 1;
    overflow: auto;
    min-inline-size: 0;
    padding-block: 0 20px;
    padding-inline: 20px;
    outline-offset: -2px;
  }

  .section {
    max-inline-size: 860px;
    outline: none;
  }

  .open {
    display: flex;
    justify-content: end;
    margin-block-end: -10px;
    font-size: 12px;
  }

  @container (max-width: 520px) {
    .columns {
      flex-direction: column;
    }

    nav {
      flex: none;
      max-block-size: 22%;
      padding-block: 4px;
      border-inline-end: 0;
      border-block-end: 1px solid var(--border);
    }
  }
</style>
