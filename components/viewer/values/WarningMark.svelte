<!-- A small mark on a number that JavaScript changes. CSS draws it, so it is never selected or copied. -->
<script lang="ts">
  import type { Preview } from './previews/preview';

  const { preview, onclick }: { preview: Preview; onclick: () => void } = $props();
</script>

<!-- The keyboard's way in is the "open-value" command. -->
<!-- svelte-ignore a11y_click_events_have_key_events, a11y_no_static_element_interactions -->
<span class="preview" data-label={preview.label} title={preview.detail} {onclick}></span>

<style>
  .preview {
    position: absolute;
    padding-inline: 4px;
    color: var(--warning);
    text-indent: 0;
    white-space: nowrap;
    cursor: pointer;
    user-select: none;
  }

  .preview::before {
    content: '≈' / attr(data-label);
  }

  .preview::after {
    display: none;
    content: attr(data-label) / '';
    margin-inline-start: 6px;
    font: var(--size-small) / 1 var(--font-text);
    unicode-bidi: plaintext;
  }

  :global(.row:is(:hover, [aria-selected='true'])) .preview::after {
    display: inline;
  }

  /* Where there is no room beside the number, the sentence goes under its row. */
  @container (width < 640px) {
    .preview {
      position: static;
      display: inline-block;
      inline-size: 0;
      padding-inline: 0;
    }

    .preview::before {
      padding-inline: 4px;
    }

    .preview::after {
      position: absolute;
      z-index: 1;
      inset-block-start: 100%;
      right: 18px;
      padding-block: 4px;
      padding-inline: 8px;
      border: 1px solid var(--border);
      border-radius: var(--radius);
      background: var(--raised);
      pointer-events: none;
    }
  }
</style>
