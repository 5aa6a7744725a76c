<script lang="ts">
  import { sizeOf } from '@/lib/network/columns';
  import type { RecordedRequest } from '@/lib/network/request';
  import { formatCount, formatSize, t } from '@/lib/i18n/messages';
  import { flagOf } from './body-wording';
  import { describeTime } from '../viewer/response/wording';
  import { hasGraphqlErrors } from './labels';
  import type { ListState } from './list-state.svelte';

  interface Props {
    list: ListState;
    request: RecordedRequest;
    index: number;
    id: string;
  }

  const { list, request, index, id }: Props = $props();
  const { method, status, url, time, stream } = $derived(request);
  const size = $derived(sizeOf(request));
  const flag = $derived(flagOf(request));
  const matches = $derived(list.search.offsets.get(request.id)?.length);
</script>

<!-- The list has the focus, and handles the keys. -->
<!-- svelte-ignore a11y_click_events_have_key_events, a11y_interactive_supports_focus -->
<div
  {id}
  class="row columns"
  class:failed={status === 0 || status >= 400 || flag?.level === 'error'}
  role="option"
  aria-selected={request.id === list.selectedId}
  aria-posinset={index + 1}
  aria-setsize={list.shown.length}
  onclick={() => list.selectAt(index)}
>
  <span class="method">{stream?.kind === 'socket' ? 'WS' : method}</span>
  <span class="status">{status || '–'}</span>
  <span class="label" title={url}>
    <bdi class="name">{list.nameOf(request)}</bdi>
    {#await hasGraphqlErrors(request) then flagged}
      {#if flagged}<span class="flag error">{t('network.graphqlErrors')}</span>{/if}
    {/await}
    {#if flag}<span class="flag {flag.level}" title={flag.title}>{flag.text}</span>{/if}
    {#if matches}<span class="flag">{formatCount(matches)}</span>{/if}
  </span>
  <span class="size">{size === undefined ? '–' : formatSize(size)}</span>
  <span class="time">{describeTime(time)}</span>
</div>

<style>
  .row {
    cursor: default;
    user-select: none;
  }

  .row:hover {
    background: var(--hover);
  }

  .row[aria-selected='true'] {
    background: var(--selected);
    box-shadow: inset 2px 0 var(--active-edge, transparent);
  }

  span,
  .name {
    overflow: hidden;
    text-overflow: ellipsis;
    white-space: nowrap;
  }

  .row > :not(.label) {
    color: var(--muted);
  }

  .row.failed > :is(.status, .label) {
    color: var(--error);
  }

  .label {
    display: flex;
    align-items: center;
    gap: 6px;
  }

  .flag {
    flex: none;
    padding-inline: 6px;
    border-radius: 8px;
    background: var(--warning-surface);
    color: var(--warning);
    font-size: 11px;
    line-height: 16px;
  }

  .info {
    background: var(--hover);
    color: var(--accent);
  }

  .error {
    background: var(--error-surface);
    color: var(--error);
  }

  @media (forced-colors: active) {
    .row[aria-selected='true'] {
      outline: 2px solid Highlight;
      outline-offset: -2px;
    }
  }
</style>
