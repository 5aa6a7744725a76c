<script lang="ts">
  import { t } from '@/lib/i18n/messages';
  import { MAX_CSS_LENGTH } from '@/lib/settings/format';
  import { findRequest } from '../ui/custom-css';
  import type { OptionsState } from './options-state.svelte';
  import Section from './Section.svelte';

  const { options }: { options: OptionsState } = $props();
  const EXAMPLE = '.key { font-weight: 600 }\n.viewer { --json-string: teal }';
  const stored = $derived(options.settings.customCss);
  /** Differs from what is stored only while it is too long to store. */
  let css = $derived(stored);
  const request = $derived(findRequest(css));

  function edit(text: string): void {
    css = text;
    if (text.length <= MAX_CSS_LENGTH) void options.set({ customCss: text });
  }
</script>

<Section title={t('options.css')} hint={t('options.css.hint')} disabled={!!options.locked}>
  <div class="inset">
    <textarea
      class="entry"
      name="customCss"
      rows="7"
      dir="ltr"
      spellcheck="false"
      aria-label={t('options.css')}
      placeholder={EXAMPLE}
      value={css}
      style:font-family="var(--font-code)"
      style:resize="vertical"
      oninput={(event) => edit(event.currentTarget.value)}></textarea>
  </div>
  {#if css.length > MAX_CSS_LENGTH}
    <p class="fault" role="alert">{t('options.css.tooLong', { limit: MAX_CSS_LENGTH })}</p>
  {:else if request}
    <p class="fault" role="alert">{t('options.css.request', request)}</p>
  {/if}
</Section>
