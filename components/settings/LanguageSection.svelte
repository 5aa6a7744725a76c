<script lang="ts">
  import { LANGUAGES } from '@/lib/i18n/languages';
  import { t } from '@/lib/i18n/messages';
  import type { OptionsState } from './options-state.svelte';
  import Section from './Section.svelte';

  const { options }: { options: OptionsState } = $props();
  const chosen = $derived(options.settings.language);

  async function choose(language: string): Promise<void> {
    await options.set({ language });
    if (!options.error) location.reload();
  }
</script>

<Section
  title={t('options.language')}
  hint={t('options.language.hint')}
  disabled={!!options.locked}
>
  <label class="setting">
    {t('options.language.label')}
    <select
      class="entry"
      name="language"
      value={Object.hasOwn(LANGUAGES, chosen) ? chosen : ''}
      onchange={(event) => choose(event.currentTarget.value)}
    >
      <option value="">{t('options.language.browser')}</option>
      {#each Object.entries(LANGUAGES) as [language, name] (language)}
        <option value={language} lang={language}>{name}</option>
      {/each}
    </select>
  </label>
</Section>
