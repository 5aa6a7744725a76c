<script lang="ts">
  import { t } from '@/lib/i18n/messages';
  import type { OptionsState } from './options-state.svelte';
  import Section from './Section.svelte';
  import Switch from './Switch.svelte';

  const { options }: { options: OptionsState } = $props();
  const SWITCHES = ['lineNumbers', 'minimap', 'wrapStrings', 'previews', 'autosave'] as const;
  const USUAL_DEPTHS = [0, 1, 2, 3, 4, 5, 6, 8, 10];
  const depth = $derived(options.settings.startDepth);
  const depths = $derived(USUAL_DEPTHS.includes(depth) ? USUAL_DEPTHS : [...USUAL_DEPTHS, depth]);
</script>

<Section title={t('options.reading')} disabled={!!options.locked}>
  <label class="setting">
    {t('options.startDepth')}
    <select
      class="entry"
      name="startDepth"
      value={depth}
      onchange={(event) => options.set({ startDepth: Number(event.currentTarget.value) })}
    >
      {#each depths as count (count)}
        <option value={count}>{t('options.levels', { count })}</option>
      {/each}
    </select>
  </label>
  {#each SWITCHES as name (name)}
    <Switch
      label={t(`options.${name}`)}
      checked={options.settings[name]}
      onchange={(checked) => options.set({ [name]: checked })}
    />
  {/each}
</Section>
