<!-- Asks Chrome's on-device model, where there is one, and shows progress. Removing it stops the model. -->
<script lang="ts">
  import Sparkles from '@lucide/svelte/icons/sparkles';
  import { onMount } from 'svelte';
  import { t } from '@/lib/i18n/messages';
  import Button from '@/components/ui/Button.svelte';
  import type { ModelRun } from './model-run.svelte';

  const { model, label, onask }: { model: ModelRun; label: string; onask: () => void } = $props();
  const note = $derived.by(() => {
    if (model.download !== undefined) return t('model.downloading', { share: model.download });
    if (model.running) return t('model.working');
    return t(model.availability === 'available' ? 'model.private' : 'model.needsDownload');
  });

  onMount(() => {
    void model.check();
    return () => model.stop();
  });
</script>

{#if model.availability !== 'unavailable'}
  <div class="model">
    <Button
      outlined
      icon={Sparkles}
      label={model.running ? t('model.stop') : label}
      onclick={() => (model.running ? model.stop() : onask())}
    />
    <span role="status">{note}</span>
    {#if model.failure}<p role="alert">{model.failure}</p>{/if}
  </div>
{/if}

<style>
  .model {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 4px 10px;
    margin-block: 10px;
  }

  span {
    color: var(--muted);
    font-size: var(--size-small);
  }

  p {
    flex-basis: 100%;
    margin: 0;
    color: var(--error);
    overflow-wrap: anywhere;
  }
</style>
