<!-- The label is drawn by CSS: a screen reader says it, but it is never selected or copied. -->
<script lang="ts">
  import type { Preview } from './previews/preview';

  const { preview, onclick }: { preview: Preview; onclick: () => void } = $props();
</script>

<!-- The keyboard's way in is a command. -->
<!-- svelte-ignore a11y_click_events_have_key_events, a11y_no_static_element_interactions -->
<span
  class="preview"
  class:opens={preview.decodes}
  class:swatch={preview.swatch}
  style:--swatch={preview.swatch}
  data-label={preview.label}
  title={preview.detail}
  {onclick}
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

  .opens {
    padding-inline: 6px;
    outline: 1px solid transparent;
    background: var(--hover);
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
