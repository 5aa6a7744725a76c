<!-- What the user must know of how the body was read. -->
<script lang="ts">
  import { MAX_DECODED_INPUT } from '@/lib/decode/format';
  import { DUMP_LIMIT } from '@/lib/decode/hex-dump';
  import { HIGHLIGHT_LIMIT, isMarkup } from '@/lib/decode/markup';
  import { formatSize, t } from '@/lib/i18n/messages';
  import Banner from '@/components/ui/Banner.svelte';
  import Button from '@/components/ui/Button.svelte';
  import { bindCommand } from '../commands';
  import type { ViewerSession } from '../session.svelte';
  import StrayText from './StrayText.svelte';
  import { describeFailure, encodingName, expectsJson, formatName, labelOf } from './wording';

  const { viewer }: { viewer: ViewerSession } = $props();
  const { reading, repaired, choices, formatted } = $derived(viewer.layers);

  function undoRepair(): void {
    viewer.stack.repair(undefined);
    viewer.show(viewer.view);
  }

  function showPlace(offset: number): void {
    viewer.show('raw');
    viewer.text.revealByte(offset);
  }
</script>

{#snippet choose(label: string)}
  <Button outlined {label} onclick={bindCommand(viewer, 'read-as').run} />
{/snippet}

{#if viewer.decoding.isSlow}
  <Banner level="info" text={t('reading.busy')}>
    {#if viewer.decoding.progress !== undefined}
      <progress aria-label={t('reading.busy')} value={viewer.decoding.progress}></progress>
    {/if}
    <Button outlined label={t('reading.cancel')} onclick={() => viewer.decoding.cancel()} />
  </Banner>
{/if}

{#if reading}
  {@const { format, encoding, failure, skipped, binary } = reading}
  {#if skipped}
    {@const values = { cause: skipped.cause ?? '', size: formatSize(MAX_DECODED_INPUT) }}
    <Banner level="warning" text={t(`reading.skipped.${skipped.reason}`, values)} />
  {/if}
  {#if encoding?.source === 'guess'}
    {@const name = encodingName(encoding.name)}
    <Banner
      level="warning"
      text={encoding.name === 'utf-8' ? t('reading.damaged') : t('reading.guessed', { name })}
    >
      {@render choose(t('reading.chooseEncoding'))}
    </Banner>
  {/if}

  {#if repaired}
    <Banner level="warning" heading={t('reading.repairedHeading')} text={t('reading.repaired')}>
      <Button outlined label={t('reading.undoRepair')} onclick={undoRepair} />
    </Banner>
  {:else if failure}
    {@const [heading, text] = describeFailure(reading, failure)}
    <Banner level="error" {heading} {text}>
      {#if failure.line}
        <Button outlined label={t('problem.showPlace')} onclick={() => showPlace(failure.start)} />
      {/if}
      {@render choose(t('reading.readAs'))}
    </Banner>
  {:else if format === 'binary'}
    <Banner level="error" heading={t('reading.unreadable')} text={t('reading.binary')}>
      {@render choose(t('reading.readAs'))}
    </Banner>
  {:else if isMarkup(format) && expectsJson(viewer.origin.hints) && !choices.format}
    <Banner
      level="error"
      heading={t('reading.markupHeading', { name: formatName(format) })}
      text={t('reading.markup')}
    />
  {:else if reading.read && labelOf(reading)}
    <Banner level={reading.badRecords?.length ? 'warning' : 'info'} text={labelOf(reading)} />
    {#if format === 'stray-text' && viewer.view === 'tree'}<StrayText {reading} />{/if}
  {/if}

  {#if viewer.view === 'source' && viewer.document.body.size > HIGHLIGHT_LIMIT}
    <Banner level="info" text={t('reading.plain', { size: formatSize(HIGHLIGHT_LIMIT) })} />
  {:else if viewer.view === 'raw' && binary && !formatted}
    <Banner level="info" text={t('reading.dump', { size: formatSize(DUMP_LIMIT) })} />
  {/if}
{/if}

<style>
  progress {
    align-self: center;
  }
</style>
