<!-- What is said beside a row. It takes the free width of the row's last line, and so moves nothing. -->
<script lang="ts">
  import type { Row } from '@/lib/document/row';
  import { t } from '@/lib/i18n/messages';
  import type { ViewerSession } from '../session.svelte';
  import PreviewChip from '../values/PreviewChip.svelte';
  import type { Preview } from '../values/previews/preview';

  const { viewer, row, preview }: { viewer: ViewerSession; row: Row; preview?: Preview } = $props();
</script>

<!-- prettier-ignore -->
<span class="notes">{#if row.folded}<span class="count"
  >{t(row.kind === 'object' ? 'viewer.keys' : 'viewer.items', { count: row.children })}</span
  >{/if}{#if preview}<PreviewChip {viewer} {row} {preview} />{/if}</span>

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
