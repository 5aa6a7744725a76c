<script lang="ts">
  import { untrack } from 'svelte';
  import { payloadsOf, type Payload } from '@/lib/network/payload';
  import type { RecordedRequest } from '@/lib/network/request';
  import { t } from '@/lib/i18n/messages';
  import Bar from './Bar.svelte';
  import BodyView from '@/components/viewer/BodyView.svelte';
  import Note from './Note.svelte';
  import Tabs from '../ui/Tabs.svelte';

  const { request, scheme }: { request: RecordedRequest; scheme?: 'light' | 'dark' } = $props();
  let chosen = $state<Payload['kind']>();
  const id = $derived(request.id);
  // An open request is replaced as its response grows, but what it sent stays the same.
  const payloads = $derived.by(() => {
    void id;
    return untrack(() => payloadsOf(request));
  });
  const payload = $derived(payloads.find(({ kind }) => kind === chosen) ?? payloads[0]);
  const tabs = $derived(
    payloads.map(({ kind }) => ({ id: kind, label: t(`network.payload.${kind}`) })),
  );
</script>

{#if payload}
  <div class="payload">
    {#if payloads.length > 1 || payload.kind !== 'body'}<Bar>
        <Tabs
          label={t('network.payloads')}
          {tabs}
          current={payload.kind}
          onchoose={(kind) => (chosen = kind)}
        />
      </Bar>{/if}
    <div class="body">
      {#if payload.garbled}<Note text={t('network.garbledPayload')} />{:else}<BodyView
          body={payload.body}
          hints={{ contentType: payload.contentType }}
          fileName="payload.json"
          {scheme}
        />{/if}
    </div>
  </div>
{:else}
  <Note text={t('network.noPayload')} />
{/if}

<style>
  .payload {
    display: grid;
    grid-template: auto minmax(0, 1fr) / minmax(0, 1fr);
    block-size: 100%;
  }

  .body {
    grid-row: 2;
  }
</style>
