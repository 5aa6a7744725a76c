<!-- The label is drawn by CSS: a screen reader says it, but it is never selected or copied. -->
<script lang="ts">
  import type { Row } from '@/lib/document/row';
  import type { ViewerSession } from '../session.svelte';
  import { openValue } from './open-value';
  import type { Preview } from './previews/preview';

  const { viewer, row, preview }: { viewer: ViewerSession; row: Row; preview: Preview } = $props();
</script>

<!-- The keyboard's way in is the "open-value" command. -->
<!-- svelte-ignore a11y_click_events_have_key_events, a11y_no_static_element_interactions -->
<span
  class="preview"
  class:opens={preview.decodes}
  class:warns={preview.warns}
  class:swatch={preview.swatch}
  style:--swatch={preview.swatch}
  data-label={preview.label}
  title={preview.detail}
  onclick={() => openValue(viewer, row)}
></span>

<style>
  .preview {
    margin-inline-start: 10px;
    border-radius: 4px;
    color: var(--muted);
    font: var(--size-small) / 16px var(--font-text);
    unicode-bidi: plaintext;
    cursor: pointer;
    user-select: none;
  }

  .preview::before {
    content: attr(data-label);
  }

  .preview:hover {
    color: var(--accent);
  }

  .opens,
  .warns {
    padding-inline: 6px;
    outline: 1px solid transparent;
    background: var(--hover);
  }

  .warns {
    background: var(--warning-surface);
    color: var(--warning);
  }

  .swatch {
    display: inline-block;
    inline-size: 12px;
    block-size: 12px;
    outline: 1px solid var(--thumb);
    background: var(--swatch);
    vertical-align: -1px;
    forced-color-adjust: none;
  }
</style>
