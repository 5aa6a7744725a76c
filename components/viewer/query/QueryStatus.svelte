<!-- What became of the query: its progress, its error, or what the result is. -->
<script lang="ts">
  import Link from '@lucide/svelte/icons/link';
  import { copyText } from '@/lib/browser/clipboard';
  import { t } from '@/lib/i18n/messages';
  import Banner from '@/components/ui/Banner.svelte';
  import Button from '@/components/ui/Button.svelte';
  import { bindCommand } from '../commands';
  import { hasAddress } from '../navigation/address';
  import { linkToQuery, type QueryLink } from '@/lib/viewer/fragment';
  import RunStatus from '@/components/ui/RunStatus.svelte';
  import type { ViewerSession } from '../session.svelte';
  import { LANGUAGES } from './languages';
  import type { QueryState } from './query-state.svelte';

  /** Characters of the query shown on either side of an error. */
  const CONTEXT = 60;

  const { viewer, query }: { viewer: ViewerSession; query: QueryState } = $props();
  const { result } = $derived(viewer.layers);

  function showOriginal(): void {
    query.showOriginal();
    viewer.show(viewer.view);
  }

  async function copyLink(link: QueryLink): Promise<void> {
    await copyText(linkToQuery(location.href, link));
    viewer.say(t('query.copiedLink'));
  }
</script>

<RunStatus run={query.run} onretry={() => query.submit()} oncancel={() => query.focus()} />

{#if query.waiting && !query.canRun}
  {@const isInvalid = query.sourceStatus?.problem}
  <Banner level="info" text={t(isInvalid ? 'tools.invalid' : 'tools.waiting')} />
{:else if query.gaveNothing}
  <Banner level="info" text={t('query.noOutput')} />
{:else if query.fault}
  {@const { message, position, text } = query.fault}
  {@const language = LANGUAGES[query.fault.language].name}
  {#if position === undefined}
    <Banner level="error" heading={t('query.error', { language })} text={message} />
  {:else}
    {@const before = text.slice(0, position)}
    {@const [culprit = ' ', ...after] = text.slice(position, position + CONTEXT)}
    {@const heading = t('query.errorAt', { language, position: [...before].length + 1 })}
    <Banner level="error" {heading} text={message}>
      <code dir="ltr">{before.slice(-CONTEXT)}<mark>{culprit}</mark>{after.join('')}</code>
    </Banner>
  {/if}
{/if}

{#if result}
  {@const source = bindCommand(viewer, 'query-source')}
  <Banner
    level="info"
    heading={t('query.result', { language: LANGUAGES[result.language].name })}
    text={viewer.view === 'raw' ? `${result.summary} ${t('query.rawIsOriginal')}` : result.summary}
  >
    {#if hasAddress(viewer) && !result.isOfNode}
      <Button
        label={t('query.copyLink')}
        title={t('query.copyLink')}
        icon={Link}
        iconOnly="always"
        onclick={() => copyLink(result).catch((error) => viewer.report(error))}
      />
    {/if}
    {#if !source.disabled}
      {@const { label, shortcut = '', run } = source}
      <Button
        outlined
        {label}
        title={t('viewer.withShortcut', { label, shortcut })}
        onclick={run}
      />
    {/if}
    <Button outlined label={t('query.showOriginal')} onclick={showOriginal} />
  </Banner>
{/if}

<style>
  code {
    flex-basis: 100%;
    padding-inline-start: 26px;
    font: var(--size-code) var(--font-code);
    white-space: pre-wrap;
    overflow-wrap: anywhere;
  }

  mark {
    background: var(--error);
    color: var(--background);
  }
</style>
