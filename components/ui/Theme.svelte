<!--
  Every colour, font and size that the surfaces use. Text colours keep a contrast of 4.5:1 on
  --background, --surface, --hover and --selected. A chosen theme arrives as --light-* and --dark-*.
-->
<script lang="ts">
  import { getContext, type Snippet } from 'svelte';
  import { appearanceStyle, PREVIEWED_SCHEME, type Scheme } from './appearance';
  import { adoptCustomCss } from './custom-css';
  import { preferences } from './preferences.svelte';

  interface Props {
    /** What stands for the system's scheme, as DevTools' own does in the panel. */
    scheme?: Scheme;
    /** Whether the user's CSS applies inside. */
    customizable?: boolean;
    children: Snippet;
  }

  const { scheme, customizable, children }: Props = $props();
  const previewed = getContext<(() => Scheme | undefined) | undefined>(PREVIEWED_SCHEME);
  const chosen = $derived(preferences.current.scheme);
  const customCss = $derived(customizable ? preferences.current.customCss : '');
  void preferences.load();
</script>

<div
  class="theme"
  data-customizable={customizable}
  style={appearanceStyle(preferences.current)}
  style:color-scheme={previewed?.() ?? (chosen === 'system' ? (scheme ?? 'light dark') : chosen)}
  style:opacity={preferences.paintable ? undefined : 0}
  {@attach (element) => adoptCustomCss(element, customCss)}
>
  {@render children()}
</div>

<style>
  .theme {
    --background: light-dark(var(--light-background, #ffffff), var(--dark-background, #16181d));
    --surface: light-dark(var(--light-surface, #f8f9fb), var(--dark-surface, #1b1e24));
    --raised: light-dark(var(--light-raised, #ffffff), var(--dark-raised, #262a33));
    --hover: light-dark(var(--light-hover, #eff1f5), var(--dark-hover, #252932));
    --selected: light-dark(var(--light-selected, #e9f0fd), var(--dark-selected, #1f2b41));
    --border: light-dark(var(--light-border, #e2e5ea), var(--dark-border, #2e333d));
    --guide: light-dark(var(--light-guide, #e6e9ee), var(--dark-guide, #2a2f38));
    --thumb: light-dark(var(--light-thumb, #b9bfc9), var(--dark-thumb, #4c5361));
    --text: light-dark(var(--light-text, #1f2530), var(--dark-text, #dde1e8));
    --muted: light-dark(var(--light-muted, #5d6675), var(--dark-muted, #99a2b2));
    --accent: light-dark(var(--light-accent, #245bcc), var(--dark-accent, #85b0ff));
    --on-accent: light-dark(var(--light-on-accent, #ffffff), var(--dark-on-accent, #10141c));
    --text-selection: light-dark(
      var(--light-text-selection, #bcd4fb),
      var(--dark-text-selection, #2f4c7d)
    );
    --error: light-dark(var(--light-error, #b4232c), var(--dark-error, #ff9a9a));
    --error-surface: light-dark(
      var(--light-error-surface, #fdf1f1),
      var(--dark-error-surface, #301d21)
    );
    --warning: light-dark(var(--light-warning, #855500), var(--dark-warning, #edc170));
    --warning-surface: light-dark(
      var(--light-warning-surface, #fdf4de),
      var(--dark-warning-surface, #302818)
    );
    --shadow: 0 8px 24px light-dark(#1f25301f, #00000066);

    --json-key: light-dark(var(--light-json-key, #27406e), var(--dark-json-key, #b4c8ee));
    --json-string: light-dark(var(--light-json-string, #15703f), var(--dark-json-string, #8fd0a0));
    --json-number: light-dark(var(--light-json-number, #a54a08), var(--dark-json-number, #f2b07b));
    --json-keyword: light-dark(
      var(--light-json-keyword, #7a3dc2),
      var(--dark-json-keyword, #c9a5fb)
    );
    --json-punctuation: light-dark(
      var(--light-json-punctuation, var(--muted)),
      var(--dark-json-punctuation, var(--muted))
    );

    --font-text: system-ui, -apple-system, 'Segoe UI', Roboto, sans-serif;
    --font-code:
      var(--chosen-font, ui-monospace), ui-monospace, 'SF Mono', Menlo, 'Cascadia Mono', Consolas,
      'DejaVu Sans Mono', monospace;
    --size-text: 13px;
    --size-small: 12px;
    --size-code: var(--chosen-size);
    --line-code: round(var(--size-code) * 1.54, 1px);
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
