<!-- What came back for a request: its messages, its body, or what is known of a body that is not here. -->
<script lang="ts">
  import { formatCount, formatSize, t } from '@/lib/i18n/messages';
  import { hintsOf } from '@/lib/network/hints';
  import { isHttp, type RecordedRequest } from '@/lib/network/request';
  import { BODY_BUDGET } from '@/lib/network/request-log';
  import Banner from '../ui/Banner.svelte';
  import Button from '../ui/Button.svelte';
  import Tabs from '../ui/Tabs.svelte';
  import BodyView from '../viewer/BodyView.svelte';
  import { resendAction } from './actions';
  import Bar from './Bar.svelte';
  import { describeDoubt, describeEnd, describeMissing } from './body-wording';
  import { fileNameFor, summaryOf } from './labels';
  import type { ListState, StreamPart } from './list-state.svelte';
  import MessagesView from './MessagesView.svelte';
  import Note from './Note.svelte';

  interface Props {
    list: ListState;
    request: RecordedRequest;
    scheme?: 'light' | 'dark';
  }

  const { list, request, scheme }: Props = $props();
  const { stream, body, url } = $derived(request);
  const parts = $derived.by((): StreamPart[] => {
    if (stream?.kind === 'socket') return ['all', 'sent', 'received'];
    return 'missing' in body ? ['all'] : ['all', 'body'];
  });
  const part = $derived(parts.includes(list.streamPart) ? list.streamPart : 'all');
  const hasMessages = $derived(
    stream && (stream.messages.length + stream.dropped > 0 || request.error === undefined),
  );
  const showsMessages = $derived(hasMessages && part !== 'body');
  const warning = $derived(showsMessages ? describeEnd(request) : describeDoubt(request));
  const match = $derived(list.match?.id === request.id ? list.match : undefined);
  const resend = $derived(isHttp(request) ? () => resendAction(list, request).run() : undefined);
</script>

{#snippet resendButton()}
  {#if resend}<Button outlined label={t('network.editAndResend')} onclick={resend} />{/if}
{/snippet}

<div class="response">
  {#if stream && hasMessages}
    <Bar>
      <Tabs
        label={t('network.messages')}
        tabs={parts.map((id) => ({ id, label: t(`network.messages.${id}`) }))}
        current={part}
        onchoose={(id) => list.showStreamPart(id)}
      />
      <span class="count">{t('network.messageCount', { count: stream.messages.length })}</span>
    </Bar>
    {#if stream.dropped > 0 && showsMessages}
      {@const values = { dropped: formatCount(stream.dropped), budget: formatSize(BODY_BUDGET) }}
      <Banner level="warning" text={t('network.messagesDropped', values)} />
    {/if}
  {/if}
  {#if warning}<Banner level="warning" text={warning}>{@render resendButton()}</Banner>{/if}
  <div class="shown">
    {#if showsMessages}
      <MessagesView
        {request}
        direction={part === 'sent' || part === 'received' ? part : undefined}
        reveal={part === 'all' ? match : undefined}
        {resend}
        {scheme}
        report={(error) => list.report(error)}
      />
    {:else if 'missing' in body}
      <Note text={describeMissing(request, body.missing)}>
        {#if body.missing !== 'loading'}{@render resendButton()}{/if}
      </Note>
    {:else}
      <BodyView
        {body}
        hints={hintsOf(request)}
        fileName={fileNameFor(request)}
        baseUrl={isHttp(request) && URL.canParse(url) ? url : undefined}
        response={summaryOf(request)}
        reveal={stream ? undefined : match}
        {resend}
        {scheme}
      />
    {/if}
  </div>
</div>

<style>
  .response {
    display: flex;
    flex-direction: column;
    block-size: 100%;
  }

  .shown {
    position: relative;
    flex: 1;
    min-block-size: 0;
  }

  .count {
    padding-inline: 6px;
    color: var(--muted);
    font-size: var(--size-small);
    font-variant-numeric: tabular-nums;
  }
</style>
