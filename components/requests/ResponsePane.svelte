<script lang="ts">
  import GitCompareArrows from '@lucide/svelte/icons/git-compare-arrows';
  import { formatSize, locale, t } from '@/lib/i18n/messages';
  import { MAX_REDIRECTS } from '@/lib/requests/redirects';
  import Bar from '../network/Bar.svelte';
  import HeadersView from '../network/HeadersView.svelte';
  import Note from '../network/Note.svelte';
  import Banner from '../ui/Banner.svelte';
  import Button from '../ui/Button.svelte';
  import Tabs from '../ui/Tabs.svelte';
  import type { NamedInput } from '../diff/comparison.svelte';
  import type { OpenRequest, PastResponse } from './open-request.svelte';
  import ResponseBody from './ResponseBody.svelte';
  import { describeError, formatTime } from './wording';

  const { open }: { open: OpenRequest } = $props();
  const { response, previous } = $derived(open);
  const received = $derived(response?.received);
  const redirects = $derived(received?.redirects ?? []);
  const tabs = $derived([
    { id: 'body', label: t('network.tab.response') },
    { id: 'headers', label: t('network.tab.headers') },
    ...(redirects.length > 0
      ? [{ id: 'redirects', label: t('requests.redirects'), mark: String(redirects.length) }]
      : []),
  ]);
  let chosen = $state('body');
  let wantsComparison = $state(false);
  const tab = $derived(tabs.some(({ id }) => id === chosen) ? chosen : 'body');
  const comparing = $derived(wantsComparison && response?.end !== undefined);

  const times = $derived([
    { name: t('headers.waiting'), value: formatTime(received?.waited ?? 0) },
    ...(response?.end
      ? [{ name: t('network.column.time'), value: formatTime(response.end.time) }]
      : []),
    { name: t('network.column.size'), value: formatSize(response?.size ?? 0) },
  ]);

  function inputOf({ body, contentType, startedAt }: PastResponse, label: string): NamedInput {
    const name = `${label} · ${new Date(startedAt).toLocaleTimeString(locale)}`;
    return { body, hints: { contentType }, name };
  }

  function choose(id: string): void {
    chosen = id;
    wantsComparison = false;
  }
</script>

<section aria-label={t('network.tab.response')}>
  <Bar>
    {#if response && received}
      <Tabs label={t('requests.responseParts')} {tabs} current={tab} onchoose={choose} />
      <!-- It changes with every piece of the body, so it is announced once that has ended. -->
      <span class="facts" role="status" aria-busy={!response.end}>
        <strong class:failed={received.hop.status >= 400}>
          {`${received.hop.status} ${received.hop.statusText}`}
        </strong>
        {`· ${formatTime(response.end?.time ?? received.waited)} · ${formatSize(response.size)}`}
      </span>
      {#if previous}
        <Button
          label={t('requests.compare')}
          title={t('requests.compare')}
          icon={GitCompareArrows}
          iconOnly="narrow"
          aria-pressed={comparing}
          disabled={!response.end}
          onclick={() => (wantsComparison = !comparing)}
        />
      {/if}
    {:else}
      <span class="title">{t('network.tab.response')}</span>
    {/if}
    {#if open.isSending}
      <Button outlined label={t('tools.cancel')} onclick={() => open.cancel()} />
    {/if}
  </Bar>
  {#if response && received}
    {@const how = response.end?.how ?? 'complete'}
    {#if how === 'too-large'}
      <Banner level="error" text={t('capture.tooLarge')} />
    {:else if how !== 'complete'}
      <Banner
        level="warning"
        text={t(`requests.ended.${how}`, { size: formatSize(response.size) })}
      />
    {/if}
    {#if received.unfollowed}
      {@const values = { location: received.hop.location ?? '', limit: MAX_REDIRECTS }}
      <Banner level="info" text={t(`requests.unfollowed.${received.unfollowed}`, values)} />
    {/if}
    {#if received.droppedCredentials}
      <Banner level="info" text={t('requests.droppedCredentials')} />
    {/if}
  {/if}
  <div
    class="part"
    role={response && 'tabpanel'}
    aria-label={response && tabs.find(({ id }) => id === tab)?.label}
  >
    {#if !response || !received}
      {@const idle = open.wasCancelled ? 'requests.cancelled' : 'requests.nothingSent'}
      <Note
        text={open.error ? t('requests.noResponse') : t(open.isSending ? 'requests.waiting' : idle)}
      />
    {:else}
      <!-- It stays mounted, so that a look at the headers keeps the place in the body. -->
      <div class="body" hidden={comparing || tab !== 'body'}>
        {#if received.bodyWithheld}
          <Note text={t(`requests.withheld.${received.bodyWithheld}`)} />
        {:else}
          {#key response}<ResponseBody {response} />{/key}
        {/if}
      </div>
      {#if comparing && previous}
        {@const left = inputOf(previous, t('requests.previous'))}
        {@const right = inputOf(response.past, t('requests.latest'))}
        {#await import('../diff/DiffView.svelte') then { default: DiffView }}
          <DiffView {left} {right} emptyText="" />
        {:catch error}
          <Note text={describeError(error)} />
        {/await}
      {:else if tab === 'headers'}
        <HeadersView request={{ ...received.hop, startedAt: received.startedAt }} details={times} />
      {:else if tab === 'redirects'}
        <div class="redirects">
          {#each redirects as hop, index (index)}
            <details>
              <summary>
                <bdi>{`${hop.status} ${hop.method} ${hop.url} → ${hop.location}`}</bdi>
              </summary>
              <div><HeadersView request={{ ...hop, startedAt: received.startedAt }} /></div>
            </details>
          {/each}
        </div>
      {/if}
    {/if}
  </div>
</section>

<style>
  section {
    display: flex;
    flex-direction: column;
    min-block-size: 0;
    container-type: inline-size;
  }

  .title {
    margin-inline: 9px auto;
    color: var(--muted);
    line-height: var(--control);
  }

  .facts {
    padding-inline: 6px;
    color: var(--muted);
    font-size: var(--size-small);
    font-variant-numeric: tabular-nums;
  }

  strong {
    color: var(--json-string);
    font-weight: 600;
  }

  .failed {
    color: var(--error);
  }

  .part {
    position: relative;
    flex: 1;
    min-block-size: 0;
  }

  .body,
  .redirects {
    block-size: 100%;
  }

  .redirects {
    overflow: auto;
  }

  summary {
    padding-block: 6px;
    padding-inline: 14px;
    font: var(--size-small) / 1.5 var(--font-code);
    overflow-wrap: anywhere;
    cursor: pointer;
  }

  details {
    border-block-end: 1px solid var(--border);
  }
</style>
