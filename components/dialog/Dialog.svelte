<script lang="ts">
  import ExternalLink from '@lucide/svelte/icons/external-link';
  import X from '@lucide/svelte/icons/x';
  import { untrack } from 'svelte';
  import { t } from '@/lib/i18n/messages';
  import { openInWorkbench } from '@/lib/browser/workbench';
  import { nameOf } from '@/lib/selection/handover';
  import type { Clipping } from '@/lib/selection/clipping';
  import { toDocument, type FoundDocument } from '@/lib/selection/to-document';
  import Banner from '../ui/Banner.svelte';
  import Button from '../ui/Button.svelte';
  import Theme from '../ui/Theme.svelte';
  import BodyView from '../viewer/BodyView.svelte';
  import { explain, noticesOf } from './wording';

  const EXCERPT_LENGTH = 400;

  const { clipping, close }: { clipping: Clipping; close: () => void } = $props();
  const { source, text } = untrack(() => clipping);
  const found = toDocument(text);
  let failure = $state<string>();

  /** Without a part, all of the text. */
  function handOver(part?: FoundDocument): void {
    const body = part?.body ?? new Blob([text]);
    openInWorkbench({ body, name: nameOf(source, part) }).then(close, (error: Error) => {
      failure = t('selection.workbenchFailed', { cause: error.message });
    });
  }
</script>

<Theme>
  <div class="frame">
    <header>
      <h2>{t(`selection.title.${source}`)}</h2>
      {#if text.trim()}
        <Button label={t('selection.open')} icon={ExternalLink} onclick={() => handOver(found)} />
      {/if}
      <Button label={t('selection.close')} icon={X} iconOnly="always" onclick={close} />
    </header>
    {#if failure}<Banner level="error" text={failure} />{/if}
    {#if found}
      <div class="document">
        <BodyView
          body={found.body}
          takesFocus
          fileName={nameOf(source, found)}
          baseUrl={location.protocol.startsWith('http') ? location.href : undefined}
          notices={noticesOf(clipping, found, () => handOver())}
        />
      </div>
    {:else}
      <div class="explanation">
        <p role="alert">{explain(clipping)}</p>
        {#if text.trim()}
          <pre>{text.slice(0, EXCERPT_LENGTH)}{text.length > EXCERPT_LENGTH ? '…' : ''}</pre>
        {/if}
      </div>
    {/if}
  </div>
</Theme>

<style>
  .frame {
    display: flex;
    flex-direction: column;
    block-size: 100%;
  }

  header {
    display: flex;
    align-items: center;
    gap: 2px;
    padding-block: 6px;
    padding-inline: 16px 8px;
    border-block-end: 1px solid var(--border);
    background: var(--surface);
  }

  h2 {
    flex: 1;
    margin: 0;
    font: inherit;
    font-weight: 600;
  }

  .document {
    flex: 1;
    min-block-size: 0;
  }

  .explanation {
    padding-block: 4px;
    padding-inline: 16px;
  }

  pre {
    max-block-size: 140px;
    overflow: auto;
    color: var(--muted);
    font: var(--size-code) / var(--line-code) var(--font-code);
    white-space: pre-wrap;
    overflow-wrap: anywhere;
  }
</style>
