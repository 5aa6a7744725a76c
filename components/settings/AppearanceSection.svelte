<script lang="ts">
  import { bundledThemesInfo } from 'shiki/themes';
  import { t } from '@/lib/i18n/messages';
  import { FONT_SIZES, MAX_FONT_LENGTH, type Settings } from '@/lib/settings/format';
  import type { OptionsState } from './options-state.svelte';
  import Section from './Section.svelte';

  const { options }: { options: OptionsState } = $props();
  const settings = $derived(options.settings);
  const { least, most } = FONT_SIZES;
  const sizes = Array.from({ length: most - least + 1 }, (_, step) => least + step);

  function chooseScheme(scheme: string): void {
    options.previewed = undefined;
    void options.set({ scheme: scheme as Settings['scheme'] });
  }
</script>

<Section title={t('options.appearance')} disabled={!!options.locked}>
  <label class="setting">
    {t('options.scheme')}
    <select
      class="entry"
      name="scheme"
      value={settings.scheme}
      onchange={(event) => chooseScheme(event.currentTarget.value)}
    >
      {#each ['system', 'light', 'dark'] as const as scheme (scheme)}
        <option value={scheme}>{t(`options.scheme.${scheme}`)}</option>
      {/each}
    </select>
  </label>
  {#each ['light', 'dark'] as const as scheme (scheme)}
    {@const chosen = settings[`${scheme}Theme`]?.name ?? ''}
    {@const themes = bundledThemesInfo.filter(({ type }) => type === scheme)}
    <label class="setting">
      {t(`options.theme.${scheme}`)}
      <select
        class="entry"
        name="{scheme}Theme"
        value={chosen}
        onchange={(event) => options.chooseTheme(scheme, event.currentTarget.value)}
      >
        <option value="">{t('options.theme.own')}</option>
        {#if chosen && !themes.some(({ id }) => id === chosen)}
          <option value={chosen} disabled>{chosen}</option>
        {/if}
        {#each themes as { id, displayName } (id)}
          <option value={id}>{displayName}</option>
        {/each}
      </select>
    </label>
  {/each}
  <label class="setting">
    {t('options.font')}
    <input
      class="entry"
      name="font"
      spellcheck="false"
      maxlength={MAX_FONT_LENGTH}
      placeholder={t('options.font.system')}
      value={settings.font}
      oninput={(event) => options.set({ font: event.currentTarget.value })}
    />
  </label>
  <label class="setting">
    {t('options.fontSize')}
    <select
      class="entry"
      name="fontSize"
      value={settings.fontSize}
      onchange={(event) => options.set({ fontSize: Number(event.currentTarget.value) })}
    >
      {#each sizes as size (size)}
        <option value={size}>{t('options.pixels', { size })}</option>
      {/each}
    </select>
  </label>
</Section>
