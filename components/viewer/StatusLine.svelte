<script lang="ts">
  import { pathOf, toJavaScript } from '../../lib/document/path';
  import { formatSize, t } from '../../lib/platform/messages';
  import { bindCommand } from './commands';
  import { splitInvisible } from './readable';
  import type { ViewerState } from './viewer-state.svelte';

  const { viewer }: { viewer: ViewerState } = $props();
  const { received, bytes, records, complete, problem } = $derived(viewer.status);
  const working = $derived(!complete && !problem && !viewer.failed);
  /** An expected size that has been passed was wrong. */
  const expected = $derived.by(() => {
    const { expectedSize = 0 } = viewer.props;
    return expectedSize >= received ? expectedSize : 0;
  });

  const path = $derived(
    splitInvisible(toJavaScript(pathOf(viewer.tree.trail, records)))
      .map(({ text, escape }) => escape ?? text)
      .join(''),
  );

  const size = $derived.by(() => {
    if (!working) return formatSize(received);
    if (!expected) return t('viewer.loading', { size: formatSize(bytes) });
    return t('viewer.loadingOf', { size: formatSize(bytes), expected: formatSize(expected) });
  });
</script>

<div class="line">
  {#if working && expected}
    <div class="progress" style:inline-size="{(bytes / expected) * 100}%"></div>
  {/if}
  {#if viewer.view === 'tree' && viewer.tree.trail.length > 0}
    {@const { label, run } = bindCommand(viewer, 'copy-path')}
    <button
      type="button"
      title={label}
      onclick={run}
      onmousedown={(event) => event.preventDefault()}
    >
      <bdi dir="ltr">{path}</bdi>
    </button>
  {/if}
  <!-- It would chatter if every step of the progress were announced. -->
  <span class="facts" role="status" aria-live={working ? 'off' : 'polite'}>
    {#if records > 1}<span>{t('viewer.jsonLines', { records })}</span>{/if}
    <span>{size}</span>
  </span>
</div>

<style>
  .line {
    position: relative;
    display: flex;
    flex: none;
    align-items: center;
    gap: 12px;
    block-size: calc(var(--control) + 1px);
    padding-inline: 6px 14px;
    border-block-start: 1px solid var(--border);
    background: var(--surface);
    color: var(--muted);
    font-size: var(--size-small);
    white-space: nowrap;
  }

  .progress {
    position: absolute;
    inset-block-start: -1px;
    inset-inline-start: 0;
    border-block-start: 2px solid var(--accent);
  }

  button {
    /* A long path loses its beginning rather than its end. */
    direction: rtl;
    overflow: hidden;
    block-size: 100%;
    padding-block: 0;
    padding-inline: 8px;
    border: 0;
    background: none;
    color: inherit;
    font: var(--size-small) var(--font-code);
    text-overflow: ellipsis;
    white-space: pre;
    cursor: pointer;
  }

  button:hover {
    background: var(--hover);
    color: var(--text);
  }

  .facts {
    display: flex;
    gap: 14px;
    margin-inline-start: auto;
    font-variant-numeric: tabular-nums;
  }
</style>
