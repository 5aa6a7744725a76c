<script lang="ts">
  import type { LucideIcon } from '@lucide/svelte';
  import Ban from '@lucide/svelte/icons/ban';
  import Braces from '@lucide/svelte/icons/braces';
  import CodeXml from '@lucide/svelte/icons/code-xml';
  import Pause from '@lucide/svelte/icons/pause';
  import Play from '@lucide/svelte/icons/play';
  import Upload from '@lucide/svelte/icons/upload';
  import { t } from '@/lib/i18n/messages';
  import Banner from '../ui/Banner.svelte';
  import Button from '../ui/Button.svelte';
  import HiddenHeading from '../ui/HiddenHeading.svelte';
  import Theme from '../ui/Theme.svelte';
  import Bar from './Bar.svelte';
  import HarView from './HarView.svelte';
  import type { PanelState } from './panel-state.svelte';
  import RequestsView from './RequestsView.svelte';
  import StorageView from './storage/StorageView.svelte';
  import Tabs from '../ui/Tabs.svelte';

  const { panel }: { panel: PanelState } = $props();
  const tabs = (['requests', 'storage'] as const).map((id) => ({ id, label: t(`network.${id}`) }));
  let tab = $state<'requests' | 'storage'>('requests');
  let imported = $state.raw<File>();
  let picker: HTMLInputElement;

  function importPicked(): void {
    imported = picker.files?.[0] ?? imported;
    picker.value = '';
  }
</script>

{#snippet button(label: string, icon: LucideIcon, onclick: () => void)}
  <Button {label} title={label} {icon} iconOnly="narrow" {onclick} />
{/snippet}

<Theme scheme={panel.scheme}>
  <main>
    <HiddenHeading text={t('popup.title')} />
    <Bar>
      <Tabs label={t('network.lists')} {tabs} current={tab} onchoose={(id) => (tab = id)} />
      {#if tab === 'requests'}
        {#if !imported}
          <label>
            <input
              type="checkbox"
              checked={panel.preserveLog}
              onchange={() => panel.togglePreserveLog()}
            />
            {t('network.preserveLog')}
          </label>
          {@render button(
            t(panel.paused ? 'network.resume' : 'network.pause'),
            panel.paused ? Play : Pause,
            () => panel.togglePause(),
          )}
          {@render button(
            t(panel.showsMarkup ? 'network.hideMarkup' : 'network.showMarkup'),
            panel.showsMarkup ? Braces : CodeXml,
            () => panel.toggleMarkup(),
          )}
          {@render button(t('network.clear'), Ban, () => panel.clear())}
        {/if}
        {@render button(t('network.importHar'), Upload, () => picker.click())}
      {/if}
      <input bind:this={picker} type="file" accept=".har,.json" hidden onchange={importPicked} />
    </Bar>
    {#if tab === 'storage'}
      <div class="list"><StorageView scheme={panel.scheme} /></div>
    {:else if imported}
      <Banner level="info" text={t('network.showingFile', { name: imported.name })}>
        <Button outlined label={t('network.closeFile')} onclick={() => (imported = undefined)} />
      </Banner>
      <div class="list"><HarView file={imported} scheme={panel.scheme} /></div>
    {:else if panel.paused}
      <Banner level="warning" text={t('network.paused')} />
    {/if}
    <!-- Hidden rather than removed, so that its filter and selection are kept. -->
    <div class="list" hidden={tab !== 'requests' || imported !== undefined}>
      <RequestsView list={panel.list} emptyText={t('network.empty')} scheme={panel.scheme} />
    </div>
  </main>
</Theme>

<style>
  main {
    display: flex;
    flex-direction: column;
    block-size: 100%;
    container-type: inline-size;
  }

  .list {
    flex: 1;
    min-block-size: 0;
  }

  label {
    display: flex;
    align-items: center;
    gap: 5px;
    padding-inline: 4px;
    color: var(--muted);
    white-space: nowrap;
  }

  input {
    margin: 0;
  }
</style>
