<!-- The workbench's Compare mode: two inputs above their diff. -->
<script lang="ts">
  import ArrowLeftRight from '@lucide/svelte/icons/arrow-left-right';
  import { onMount } from 'svelte';
  import type { Side } from '@/lib/engine/jobs/diff';
  import { t } from '@/lib/i18n/messages';
  import DiffView from '../diff/DiffView.svelte';
  import { SIDES } from '../diff/wording';
  import Button from '../ui/Button.svelte';
  import { TEXT_BOX_LIMIT } from './compare-inputs.svelte';
  import CompareInput from './CompareInput.svelte';
  import type { WorkbenchState } from './workbench-state.svelte';

  const { workbench }: { workbench: WorkbenchState } = $props();
  const { inputs } = $derived(workbench);
  const boxes = $state<Partial<Record<Side, CompareInput>>>({});
  let dropSide = $state<Side>();

  onMount(() => boxes[inputs.vacant]?.focus());

  /** A drop goes to the half of the window that it is in. */
  const sideUnder = ({ clientX }: DragEvent): Side => (clientX < innerWidth / 2 ? 'left' : 'right');

  function take(event: Event, data: DataTransfer | null, side: Side): void {
    if (!data) return;
    const text = data.getData('text/plain');
    const { target } = event;
    const isTyped =
      target instanceof HTMLInputElement ||
      (target instanceof HTMLTextAreaElement && text.length <= TEXT_BOX_LIMIT);
    if (data.files.length > 0) workbench.openFiles([...data.files], { side });
    else if (text !== '' && !isTyped) inputs.setText(side, text);
    else return;
    event.preventDefault();
  }

  function onpaste(event: ClipboardEvent): void {
    const aimed = (event.target as Element).closest<HTMLElement>('[data-side]')?.dataset.side;
    take(event, event.clipboardData, (aimed as Side | undefined) ?? inputs.vacant);
  }

  function ondrop(event: DragEvent): void {
    dropSide = undefined;
    take(event, event.dataTransfer, sideUnder(event));
  }

  function ondragover(event: DragEvent): void {
    dropSide = event.dataTransfer?.types.includes('Files') ? sideUnder(event) : undefined;
  }
</script>

<svelte:window
  {onpaste}
  {ondrop}
  {ondragover}
  ondragleave={(event) => {
    if (!event.relatedTarget) dropSide = undefined;
  }}
/>

<div class="compare">
  <div class="inputs" dir="ltr">
    {#each SIDES as side (side)}
      <CompareInput {inputs} {side} bind:this={boxes[side]} />
    {/each}
  </div>
  <DiffView left={inputs.left} right={inputs.right} emptyText={t('diff.empty')}>
    {#snippet controls()}
      <Button
        label={t('diff.swap')}
        title={t('diff.swap')}
        icon={ArrowLeftRight}
        iconOnly="narrow"
        onclick={() => inputs.swap()}
      />
    {/snippet}
  </DiffView>
  {#if dropSide}<div class="drop" dir="ltr" class:right={dropSide === 'right'}></div>{/if}
</div>

<style>
  .compare {
    position: relative;
    display: grid;
    grid-template: auto minmax(0, 1fr) / minmax(0, 1fr);
    block-size: 100%;
  }

  .inputs {
    display: grid;
    grid-template-columns: repeat(2, minmax(0, 1fr));
    border-block-end: 1px solid var(--border);
  }

  .drop {
    position: absolute;
    inset-block: 4px;
    inset-inline: 4px 50%;
    border: 2px dashed var(--accent);
    border-radius: 12px;
    background: color-mix(in srgb, var(--selected) 70%, transparent);
    pointer-events: none;
  }

  .drop.right {
    inset-inline: 50% 4px;
  }
</style>
