<script lang="ts">
  import Ellipsis from '@lucide/svelte/icons/ellipsis';
  import X from '@lucide/svelte/icons/x';
  import type { RecordedRequest } from '@/lib/network/request';
  import { t } from '@/lib/i18n/messages';
  import Button from '../ui/Button.svelte';
  import Menu from '../ui/Menu.svelte';
  import { requestActions } from './actions';
  import Bar from './Bar.svelte';
  import HeadersView from './HeadersView.svelte';
  import type { ListState, Tab } from './list-state.svelte';
  import Note from './Note.svelte';
  import PayloadView from './PayloadView.svelte';
  import ResponseView from './ResponseView.svelte';
  import Tabs from '../ui/Tabs.svelte';

  interface Props {
    list: ListState;
    request: RecordedRequest;
    scheme?: 'light' | 'dark';
    onclose: () => void;
  }

  const { list, request, scheme, onclose }: Props = $props();
  const parts: Tab[] = ['response', 'payload', 'headers'];
  const tabs = $derived(
    parts
      .concat(list.baseline ? ['diff'] : [])
      .map((id) => ({ id, label: t(`network.tab.${id}`) })),
  );
</script>

<div class="detail">
  <Bar>
    <Tabs label={t('network.parts')} {tabs} current={list.tab} onchoose={(id) => (list.tab = id)} />
    <Menu label={t('network.actions')} icon={Ellipsis} items={requestActions(list, request)} />
    <Button
      label={t('network.close')}
      title={t('network.close')}
      icon={X}
      iconOnly="always"
      onclick={onclose}
    />
  </Bar>
  <div class="part" role="tabpanel" aria-label={t(`network.tab.${list.tab}`)}>
    {#if list.tab === 'headers'}
      <HeadersView
        {request}
        details={request.error ? [{ name: t('network.error'), value: request.error }] : []}
      />
    {:else if list.tab === 'diff' && list.baseline}
      {#await import('./ResponseDiff.svelte') then { default: ResponseDiff }}
        <ResponseDiff {list} baseline={list.baseline} {request} />
      {:catch error}
        <Note text={t('viewer.commandFailed', { cause: String(error) })} />
      {/await}
    {:else if list.tab === 'payload'}
      <PayloadView {request} {scheme} />
    {:else}
      <ResponseView {list} {request} {scheme} />
    {/if}
  </div>
</div>

<style>
  .detail {
    display: flex;
    flex-direction: column;
    block-size: 100%;
    container-type: inline-size;
  }

  .part {
    position: relative;
    flex: 1;
    min-block-size: 0;
  }
</style>
