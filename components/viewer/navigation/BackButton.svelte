<!-- The way back from a reference. It hears the events of the element that it is placed in. -->
<script lang="ts">
  import ArrowLeft from '@lucide/svelte/icons/arrow-left';
  import ArrowRight from '@lucide/svelte/icons/arrow-right';
  import { on } from 'svelte/events';
  import { direction, t } from '@/lib/i18n/messages';
  import Button from '@/components/ui/Button.svelte';
  import type { ViewerSession } from '../session.svelte';
  import { Jumps } from './jumps.svelte';

  const MOUSE_BACK_BUTTON = 3;

  const { viewer }: { viewer: ViewerSession } = $props();
  const jumps = $derived(viewer.part(Jumps));

  /** The browser's own ways to go back would leave the page that the viewer is on. */
  function hearBack({ parentElement }: HTMLElement): () => void {
    const back = (event: Event): void => {
      event.preventDefault();
      jumps.back();
    };
    const stops = [
      on(parentElement!, 'keydown', (it) => it.altKey && it.key === 'ArrowLeft' && back(it)),
      on(parentElement!, 'mouseup', (it) => it.button === MOUSE_BACK_BUTTON && back(it)),
    ];
    return () => stops.forEach((stop) => stop());
  }
</script>

{#if jumps.canReturn}
  <div {@attach hearBack}>
    <Button
      label={t('rows.back')}
      title={t('rows.backFromReference')}
      icon={direction === 'rtl' ? ArrowRight : ArrowLeft}
      onclick={() => jumps.back()}
    />
  </div>
{/if}

<style>
  div {
    position: absolute;
    inset-block-end: 12px;
    right: 22px;
    display: flex;
    border: 1px solid var(--border);
    border-radius: var(--radius);
    background: var(--raised);
    box-shadow: var(--shadow);
  }
</style>
