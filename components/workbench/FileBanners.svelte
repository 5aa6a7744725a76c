<!-- What has happened to the open file on the disk, or to its place among the recent files. -->
<script lang="ts">
  import { t } from '@/lib/i18n/messages';
  import Banner from '../ui/Banner.svelte';
  import Button from '../ui/Button.svelte';
  import type { WorkbenchState } from './workbench-state.svelte';

  const { workbench, onpick }: { workbench: WorkbenchState; onpick: () => void } = $props();
  const { recent } = $derived(workbench);
  const file = $derived(workbench.sheet?.file);
</script>

{#if file?.change && !workbench.comparing}
  <Banner
    level={file.isCopied ? 'warning' : 'error'}
    heading={t(`recent.change.${file.change}`, { name: file.name })}
    text={file.isCopied ? t('recent.showingEarlier') : ''}
  >
    {#await file.handle then handle}
      {#if handle && file.change === 'changed'}
        <Button outlined label={t('recent.reopen')} onclick={() => workbench.openHandle(handle)} />
      {:else}
        <Button outlined label={t('recent.chooseAgain')} onclick={onpick} />
      {/if}
    {/await}
  </Banner>
{/if}
{#if workbench.asking !== undefined}
  <Banner level="info" text={t('recent.asking', { name: workbench.asking })} />
{/if}
{#if recent.warning}
  <Banner level="warning" text={recent.warning}>
    <Button outlined label={t('workbench.dismiss')} onclick={() => (recent.warning = undefined)} />
  </Banner>
{/if}
