<!-- What every tool shares: a line of controls with the chosen node, then progress, then the result. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import { t } from '@/lib/i18n/messages';
  import Banner from '@/components/ui/Banner.svelte';
  import type { ViewerSession } from '../session.svelte';
  import RunStatus from '@/components/ui/RunStatus.svelte';
  import ScopeChip from './ScopeChip.svelte';
  import type { JobRun } from '@/components/ui/job-run.svelte';

  interface Props {
    viewer: ViewerSession;
    run: JobRun;
    onretry?: () => void;
    controls?: Snippet;
    children?: Snippet;
  }

  const { viewer, run, onretry, controls, children }: Props = $props();
</script>

<div class="tool">
  <div class="controls">
    <ScopeChip {viewer} />
    {@render controls?.()}
  </div>
  {#if !viewer.scope}
    <Banner level="info" text={t(viewer.status.problem ? 'tools.invalid' : 'tools.waiting')} />
  {/if}
  <RunStatus {run} {onretry} />
  <div class="result">{@render children?.()}</div>
</div>

<style>
  .tool {
    display: flex;
    flex-direction: column;
    block-size: 100%;
  }

  .controls,
  .controls :global(label) {
    display: flex;
    align-items: center;
    gap: 6px;
  }

  .controls {
    flex-wrap: wrap;
    column-gap: 10px;
    padding-block: 6px;
    padding-inline: 10px;
    border-block-end: 1px solid var(--border);
    color: var(--muted);
  }

  .controls :global(:where(select, input:not([type='checkbox'], [type='radio'], [type='file']))) {
    block-size: var(--control);
    min-inline-size: 0;
    padding-inline: 6px;
    border: 1px solid var(--border);
    border-radius: var(--radius);
    background: var(--background);
    color: var(--text);
    font: inherit;
  }

  .result {
    position: relative;
    flex: 1;
    min-block-size: 0;
  }
</style>
