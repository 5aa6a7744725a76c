<!-- One sheet: the editor beside the viewer, the viewer alone, or a HAR file's requests. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import { t } from '@/lib/i18n/messages';
  import Banner from '../ui/Banner.svelte';
  import Button from '../ui/Button.svelte';
  import Viewer from '../viewer/Viewer.svelte';
  import EditorPane from './EditorPane.svelte';
  import type { Sheet } from './sheet.svelte';

  interface Props {
    sheet: Sheet;
    hidden: boolean;
    report: (error: unknown) => void;
    /** Stands in for the viewer while there is no text. */
    empty: Snippet;
  }

  const { sheet, hidden, report, empty }: Props = $props();
  const { versions, editable } = $derived(sheet);
  /** The rows would have to come from a file that is no longer the one that was indexed. */
  const isLost = $derived(sheet.file?.change !== undefined && !sheet.file.isCopied);
</script>

{#if sheet.showsRequests && !hidden}
  {#await import('../network/HarView.svelte') then { default: HarView }}
    <HarView file={sheet.body} />
  {:catch error}
    <Banner level="error" text={t('workbench.failed', { cause: String(error) })} />
  {/await}
{/if}
<!-- Hidden rather than removed, as the editor holds the edits and their history. -->
<div class="panes" hidden={hidden || sheet.showsRequests}>
  {#if editable.text !== undefined}
    <div class="editing"><EditorPane {sheet} text={editable.text} {report} /></div>
  {/if}
  <section aria-label={t('workbench.viewer')}>
    {#if isLost}
      <p class="lost">{t('recent.lost')}</p>
    {:else if versions.viewer && !sheet.showsRequests && !hidden && !sheet.file?.inDoubt}
      {#key versions}<Viewer viewer={versions.viewer} />{/key}
    {:else if versions.blank}
      {@render empty()}
    {/if}
    {#if versions.outdated}
      <div class="outdated">
        <span role="status">{t('workbench.outdated')}</span>
        <Button
          outlined
          label={t('workbench.showCurrent')}
          onclick={() => versions.restart(sheet.body)}
        />
      </div>
    {/if}
  </section>
</div>

<style>
  .panes:not([hidden]) {
    display: grid;
    grid-auto-flow: column;
    grid-auto-columns: minmax(0, 1fr);
    grid-auto-rows: minmax(0, 1fr);
    block-size: 100%;
  }

  .editing {
    border-inline-end: 1px solid var(--border);
  }

  section {
    position: relative;
  }

  .lost {
    display: grid;
    place-content: center;
    block-size: 100%;
    margin: 0;
    padding: 20px;
    color: var(--muted);
    text-align: center;
  }

  .outdated {
    position: absolute;
    inset-block-end: 38px;
    inset-inline-end: 18px;
    display: flex;
    align-items: center;
    gap: 10px;
    padding-block: 4px;
    padding-inline: 12px 4px;
    border: 1px solid var(--border);
    border-radius: calc(var(--radius) + 3px);
    background: var(--warning-surface);
    color: var(--warning);
    font-size: var(--size-small);
  }

  @media (max-width: 720px) {
    .panes:not([hidden]) {
      grid-auto-flow: row;
    }

    .editing {
      border-inline-end: 0;
      border-block-end: 1px solid var(--border);
    }
  }
</style>
