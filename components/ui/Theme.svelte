<!-- Applies theme.css and the user's appearance settings to what it holds. -->
<script lang="ts">
  import { getContext, setContext, type Snippet } from 'svelte';
  import { direction, locale } from '@/lib/i18n/messages';
  import { appearanceStyle, OUTER_SCHEME, PREVIEWED_SCHEME, type Scheme } from './appearance';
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
  const outer = getContext<(() => Scheme | undefined) | undefined>(OUTER_SCHEME);
  const system = $derived(scheme ?? outer?.());
  setContext(OUTER_SCHEME, () => system);
  const chosen = $derived(preferences.current.scheme);
  const customCss = $derived(customizable ? preferences.current.customCss : '');
  void preferences.load();
</script>

<div
  class="theme"
  lang={locale}
  dir={direction}
  data-customizable={customizable}
  style={appearanceStyle(preferences.current)}
  style:color-scheme={previewed?.() ?? (chosen === 'system' ? (system ?? 'light dark') : chosen)}
  style:opacity={preferences.isLoaded ? undefined : 0}
  {@attach (element) => adoptCustomCss(element, customCss)}
>
  {@render children()}
</div>

<style>
  @import './theme.css';

  /* The colours of tokens, wherever JSON is drawn. */
  :global {
    .theme .key {
      color: var(--json-key);
    }

    .theme .string {
      color: var(--json-string);
    }

    .theme .number {
      color: var(--json-number);
    }

    .theme :is(.boolean, .null, .keyword) {
      color: var(--json-keyword);
    }

    .theme .punctuation {
      color: var(--json-punctuation);
    }
  }

  .theme :global(:where(*, *::before, *::after)) {
    box-sizing: border-box;
  }

  /* Highlights are inherited. A rule for every element would give each a style more to compute. */
  .theme::selection {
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
