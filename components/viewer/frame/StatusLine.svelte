<script lang="ts">
  import Copy from '@lucide/svelte/icons/copy';
  import { formatSize, t } from '@/lib/i18n/messages';
  import Button from '@/components/ui/Button.svelte';
  import { bindCommand } from '../commands';
  import FollowButton from '../follow/FollowButton.svelte';
  import Breadcrumb from '../navigation/Breadcrumb.svelte';
  import Pace from '../progress/Pace.svelte';
  import { summaryOf } from '../reading/wording';
  import Pager from '../response/Pager.svelte';
  import ResponseStatus from '../response/ResponseStatus.svelte';
  import { isFailure } from '../response/wording';
  import type { ViewerSession } from '../session.svelte';

  /** Anything smaller is indexed before a button could be reached. */
  const CANCELLABLE_BYTES = 32_000_000;

  const { viewer }: { viewer: ViewerSession } = $props();
  const { received, bytes, records, complete, problem, finished, paused } = $derived(viewer.status);
  const { reading } = $derived(viewer.layers);
  const { response } = $derived(viewer.origin);
  const isJudged = $derived(viewer.layers.judges(viewer.document));
  const readAs = $derived(bindCommand(viewer, 'read-as'));
  const working = $derived(!complete && !problem && !viewer.failed);
  /** An expected size that has been passed was wrong. */
  const expected = $derived.by(() => {
    if (finished) return received;
    const { expectedSize = 0 } = viewer.origin;
    return expectedSize >= received ? expectedSize : 0;
  });

  const cancellable = $derived(
    working && finished && bytes < received && received >= CANCELLABLE_BYTES,
  );

  const showsResult = $derived(viewer.layers.result !== undefined && viewer.view !== 'raw');
  const size = $derived.by(() => {
    if (!working)
      return formatSize(reading && !showsResult ? viewer.layers.received.body.size : received);
    if (!expected) return t('viewer.loading', { size: formatSize(bytes) });
    const sizes = { size: formatSize(bytes), expected: formatSize(expected) };
    return t(paused ? 'viewer.stoppedAt' : 'viewer.loadingOf', sizes);
  });
</script>

<div class="line" class:cancellable class:answered={response} class:failure={isFailure(response)}>
  {#if working && expected}
    <div class="progress" style:inline-size="{(bytes / expected) * 100}%"></div>
  {/if}
  {#if viewer.view === 'tree' && viewer.tree.trail.length > 0}
    {@const { label, run } = bindCommand(viewer, 'copy-path')}
    <Breadcrumb {viewer} />
    <Button
      {label}
      title={label}
      icon={Copy}
      iconOnly="always"
      onclick={run}
      onmousedown={(event) => event.preventDefault()}
    />
  {/if}
  <!-- It would chatter if every step of the progress were announced. -->
  <span class="facts" role="status" aria-live={working ? 'off' : 'polite'}>
    {#if problem?.code !== 'empty'}
      <Button
        label={summaryOf(reading, isJudged && !problem ? records : 0)}
        title={readAs.label}
        aria-haspopup="dialog"
        disabled={readAs.disabled}
        onclick={readAs.run}
      />
    {/if}
    {#if response}<ResponseStatus {response} />{/if}
    <span>{size}</span>
    {#if working && !paused}<Pace {bytes} {expected} />{/if}
  </span>
  {#if cancellable}
    <span class="cancel">
      <Button
        label={t(paused ? 'viewer.resumeIndexing' : 'viewer.cancelIndexing')}
        onclick={() => viewer.document.setPaused(!paused)}
      />
    </span>
  {/if}
  <FollowButton {viewer} />
  <Pager {viewer} />
</div>

<style>
  .line {
    position: relative;
    display: flex;
    flex: none;
    align-items: center;
    block-size: var(--status-height);
    padding-inline: 6px 14px;
    border-block-start: 1px solid var(--border);
    background: var(--surface);
    color: var(--muted);
    font-size: var(--size-small);
    white-space: nowrap;
  }

  .failure {
    border-block-start-color: var(--error);
    background: var(--error-surface);
  }

  .progress {
    position: absolute;
    inset-block-start: -1px;
    inset-inline-start: 0;
    border-block-start: 2px solid var(--accent);
  }

  .facts {
    display: flex;
    align-items: center;
    gap: 10px;
    margin-inline-start: auto;
    padding-inline-start: 8px;
    font-variant-numeric: tabular-nums;
  }

  .facts :global(button) {
    margin-inline-end: -6px;
  }

  .facts :global(button span) {
    overflow: hidden;
    max-inline-size: 45cqi;
    text-overflow: ellipsis;
  }

  .cancel {
    margin-inline: 6px -8px;
  }

  .cancel :global(button) {
    color: var(--accent);
  }

  @container (max-width: 560px) {
    .cancellable .facts :global(button) {
      display: none;
    }

    .answered .facts :global(button span) {
      max-inline-size: 18cqi;
    }
  }

  @container (max-width: 380px) {
    .answered .facts :global(button) {
      display: none;
    }
  }

  /* It names the format even while there is nothing to choose. */
  .line .facts :global(button:disabled) {
    opacity: 1;
  }
</style>
