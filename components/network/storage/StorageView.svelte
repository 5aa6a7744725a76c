<!-- The JSON in the inspected page's storage. It fills its parent, which must have a definite height. -->
<script lang="ts">
  import RefreshCw from '@lucide/svelte/icons/refresh-cw';
  import { onMount } from 'svelte';
  import { bodyOf, STORAGE_AREAS } from '@/lib/network/storage';
  import { t } from '@/lib/i18n/messages';
  import Banner from '@/components/ui/Banner.svelte';
  import Button from '@/components/ui/Button.svelte';
  import Theme from '@/components/ui/Theme.svelte';
  import Bar from '../Bar.svelte';
  import BarField from '../BarField.svelte';
  import BodyView from '@/components/viewer/BodyView.svelte';
  import Note from '../Note.svelte';
  import { onNavigation } from './inspected-page';
  import { StorageState } from './storage-state.svelte';
  import StorageList from './StorageList.svelte';

  const { scheme }: { scheme?: 'light' | 'dark' } = $props();
  const storage = new StorageState();
  const { reading, shown, chosen } = $derived(storage);
  const refusal = $derived(reading?.refusals[0]);
  const allRefused = $derived(reading?.refusals.length === STORAGE_AREAS.length);

  // Derived in two steps, so that a refresh leaves the folds of an unchanged value alone.
  const text = $derived(chosen?.text);
  const body = $derived(text === undefined ? undefined : bodyOf(text));

  const summary = $derived.by(() => {
    if (!reading || allRefused) return '';
    const counts = { shown: shown.length, total: reading.values.length, others: reading.others };
    return t(counts.shown < counts.total ? 'storage.filtered' : 'storage.count', counts);
  });

  onMount(() => {
    void storage.refresh();
    return onNavigation(() => void storage.refresh());
  });
</script>

<Theme {scheme}>
  <div class="storage">
    <Bar>
      <BarField
        aria-label={t('storage.filter')}
        placeholder={t('storage.filter')}
        oninput={(event) => storage.setFilter(event.currentTarget.value)}
      />
      <Button
        label={t('storage.refresh')}
        title={t('storage.refresh')}
        icon={RefreshCw}
        iconOnly="narrow"
        onclick={() => storage.refresh()}
      />
    </Bar>
    {#if refusal}
      <Banner
        level="warning"
        text={t('storage.refused', {
          areas: allRefused ? 'both' : refusal.area,
          cause: refusal.cause,
        })}
      />
    {/if}
    <div class="panes">
      <div class="list">
        <StorageList {storage} />
        {#if !reading}
          <Note text={t('storage.reading')} />
        {:else if shown.length === 0 && !refusal}
          <Note text={t(reading.values.length > 0 ? 'storage.noMatch' : 'storage.none')} />
        {/if}
        <p role="status">{summary}</p>
      </div>
      {#if chosen && body}
        <div class="chosen"><BodyView {body} fileName="{chosen.key}.json" {scheme} /></div>
      {/if}
    </div>
  </div>
</Theme>

<style>
  .storage {
    display: flex;
    flex-direction: column;
    block-size: 100%;
    container-type: inline-size;
  }

  .panes {
    display: flex;
    flex: 1;
    min-block-size: 0;
  }

  .list {
    position: relative;
    display: grid;
    flex: 2;
    grid-template: minmax(0, 1fr) auto / minmax(0, 1fr);
  }

  .chosen {
    flex: 3;
    min-inline-size: 0;
    min-block-size: 0;
    border-inline-start: 1px solid var(--border);
  }

  p {
    margin: 0;
  }

  p:not(:empty) {
    padding-block: 3px;
    padding-inline: 12px;
    border-block-start: 1px solid var(--border);
    background: var(--surface);
    color: var(--muted);
    font-size: var(--size-small);
  }

  @container (max-width: 700px) {
    .panes {
      flex-direction: column;
    }

    .chosen {
      border-inline-start: 0;
      border-block-start: 1px solid var(--border);
    }
  }
</style>
