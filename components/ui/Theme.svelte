<!--
  Every colour, font and size that the surfaces use. Text colours keep a contrast of 4.5:1 on
  --background, --surface, --hover and --selected.
-->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import { preferences } from './preferences.svelte';

  interface Props {
    /** Absent to follow the system. */
    scheme?: 'light' | 'dark';
    children: Snippet;
  }

  const { scheme, children }: Props = $props();
  void preferences.load();
</script>

<div class="theme" style:color-scheme={scheme ?? 'light dark'}>{@render children()}</div>

<style>
  .theme {
    --background: light-dark(#ffffff, #16181d);
    --surface: light-dark(#f8f9fb, #1b1e24);
    --raised: light-dark(#ffffff, #262a33);
    --hover: light-dark(#eff1f5, #252932);
    --selected: light-dark(#e9f0fd, #1f2b41);
    --border: light-dark(#e2e5ea, #2e333d);
    --guide: light-dark(#e6e9ee, #2a2f38);
    --thumb: light-dark(#b9bfc9, #4c5361);
    --text: light-dark(#1f2530, #dde1e8);
    --muted: light-dark(#5d6675, #99a2b2);
    --accent: light-dark(#245bcc, #85b0ff);
    --on-accent: light-dark(#ffffff, #10141c);
    --text-selection: light-dark(#bcd4fb, #2f4c7d);
    --error: light-dark(#b4232c, #ff9a9a);
    --error-surface: light-dark(#fdf1f1, #301d21);
    --warning: light-dark(#855500, #edc170);
    --warning-surface: light-dark(#fdf4de, #302818);
    --shadow: 0 8px 24px light-dark(#1f25301f, #00000066);

    --json-key: light-dark(#27406e, #b4c8ee);
    --json-string: light-dark(#15703f, #8fd0a0);
    --json-number: light-dark(#a54a08, #f2b07b);
    --json-keyword: light-dark(#7a3dc2, #c9a5fb);
    --json-punctuation: var(--muted);

    --font-text: system-ui, -apple-system, 'Segoe UI', Roboto, sans-serif;
    --font-code:
      ui-monospace, 'SF Mono', Menlo, 'Cascadia Mono', Consolas, 'DejaVu Sans Mono', monospace;
    --size-text: 13px;
    --size-small: 12px;
    --size-code: 13px;
    --line-code: 20px;
    --control: 26px;
    --radius: 6px;

    block-size: 100%;
    background: var(--background);
    color: var(--text);
    font: var(--size-text) / 1.45 var(--font-text);
    accent-color: var(--accent);
  }

  .theme :global(:where(*, *::before, *::after)) {
    box-sizing: border-box;
  }

  .theme :global(::selection) {
    background: var(--text-selection);
  }

  :where(.theme) :global(:focus-visible) {
    outline: 2px solid var(--accent);
    outline-offset: -1px;
  }

  @media (forced-colors: active) {
    .theme {
      --accent: Highlight;
      --on-accent: HighlightText;
      --border: CanvasText;
      --thumb: ButtonText;
    }
  }
</style>
