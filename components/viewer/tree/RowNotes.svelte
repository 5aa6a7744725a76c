<!-- What is said beside a row. It takes the free width of the row's last line, and so moves nothing. -->
<script lang="ts">
  import type { Row } from '@/lib/document/row';
  import { t } from '@/lib/i18n/messages';
  import type { ViewerSession } from '../session.svelte';
  import { openValue } from '../values/open-value';
  import PreviewChip from '../values/PreviewChip.svelte';
  import { showImage } from '../values/show-image';
  import WarningMark from '../values/WarningMark.svelte';
  import type { RowAids } from './row-aids';
  import { countOf, summaryHidesCount } from './summary-room.svelte';

  interface Props {
    viewer: ViewerSession;
    row: Row;
    aids: RowAids | undefined;
    hasSummary: boolean;
  }

  const { viewer, row, aids, hasSummary }: Props = $props();
  const { preview, image, lines } = $derived(aids ?? {});

  function toggleLines(): void {
    viewer.tree.select(row);
    viewer.tree.fold();
  }
</script>

<!-- The lines come last: where a narrow row cuts them off, its arrow still opens them. -->
<!-- prettier-ignore -->
{#if preview?.warns}<WarningMark {preview} onclick={() => openValue(viewer, row)} />{:else
  }<span class="notes">{#if row.folded}<span class="count"
    hidden={hasSummary && summaryHidesCount(viewer, row)}>{countOf(row)}</span>{/if
  }{#if image}<PreviewChip
    preview={{ label: t('rows.image'), detail: t('rows.showImage'), decodes: true }}
    onclick={() => showImage(viewer, image).catch((error) => viewer.report(error))} />{/if
  }{#if preview}<PreviewChip {preview} onclick={() => openValue(viewer, row)} />{/if
  }{#if lines && !lines.isOpen}<PreviewChip
    preview={{ label: row.value.cut ? t('rows.toggleLines') : t('rows.lines', { count: lines.count }), decodes: true }}
    onclick={toggleLines} />{/if}</span>{/if}

<style>
  .notes {
    position: absolute;
    overflow: clip;
    max-inline-size: stretch;
    color: var(--muted);
    text-indent: 0;
    text-overflow: ellipsis;
    white-space: nowrap;
    user-select: none;
  }

  .count {
    margin-inline-start: 10px;
    color: var(--json-punctuation);
    font: var(--size-small) / 1 var(--font-text);
    unicode-bidi: plaintext;
    cursor: pointer;
  }
</style>
