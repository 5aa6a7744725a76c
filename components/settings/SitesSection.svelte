<script lang="ts">
  import X from '@lucide/svelte/icons/x';
  import { t } from '@/lib/i18n/messages';
  import { withHtmlSite, withoutEntry, withPattern } from '@/lib/settings/format';
  import { readPattern } from '@/lib/settings/sites';
  import Button from '../ui/Button.svelte';
  import type { OptionsState } from './options-state.svelte';
  import Section from './Section.svelte';
  import Switch from './Switch.svelte';

  const { options }: { options: OptionsState } = $props();
  const PAGE = 50;
  let typed = $state('');
  let fault = $state('');
  let filter = $state('');
  let limit = $state(PAGE);
  let field: HTMLInputElement;
  let list = $state<HTMLElement>();

  const disabledSites = $derived(options.settings.disabledSites);
  const exceptions = $derived(options.settings.enabledSites);
  const entries = $derived([...new Set([...disabledSites, ...exceptions])].reverse());
  const matching = $derived(entries.filter((entry) => entry.includes(filter.trim().toLowerCase())));

  async function add(event: SubmitEvent): Promise<void> {
    event.preventDefault();
    const result = readPattern(typed);
    if ('problem' in result) fault = t(`options.site.${result.problem}`);
    else if (disabledSites.includes(result.pattern)) fault = t('options.site.listed', result);
    else {
      typed = filter = '';
      await options.update((settings) => withPattern(settings, result.pattern));
      if (options.error) typed ||= result.pattern;
    }
  }

  /** The focus passes to the entry that takes the place of this one. */
  async function remove(entry: string, index: number): Promise<void> {
    const buttons = list?.querySelectorAll('button');
    (buttons?.[index + 1] ?? buttons?.[index - 1] ?? field).focus();
    await options.update((settings) => withoutEntry(settings, entry));
  }

  async function forgetHtmlSite(site: string): Promise<void> {
    field.focus();
    await options.update((settings) => withHtmlSite(settings, site, false));
  }
</script>

<Section title={t('options.sites')} disabled={!!options.locked}>
  <Switch
    label={t('popup.everywhere')}
    checked={options.settings.enabled}
    onchange={(enabled) => options.set({ enabled })}
  />
  <p class="hint">{t('options.sites.hint')}</p>
  <form class="inset" onsubmit={add}>
    <input
      bind:this={field}
      bind:value={typed}
      class="entry"
      name="site"
      autocomplete="off"
      spellcheck="false"
      placeholder="*.example.com"
      aria-label={t('options.sites.new')}
      aria-invalid={fault !== ''}
      oninput={() => (fault = '')}
    />
    <Button outlined type="submit" label={t('options.sites.add')} />
  </form>
  {#if fault}<p class="fault" role="alert">{fault}</p>{/if}
  {#if entries.length > 5 || filter}
    <div class="inset">
      <input
        bind:value={filter}
        class="entry"
        name="filter"
        aria-label={t('options.sites.filter')}
        placeholder={t('options.sites.filter')}
      />
    </div>
  {/if}
  <p class="hint" role="status">
    {t(filter ? 'options.sites.matching' : 'options.sites.count', { count: matching.length })}
  </p>
  {#if matching.length > 0}
    <ul bind:this={list}>
      {#each matching.slice(0, limit) as entry, index (entry)}
        <li>
          <bdi>{entry}</bdi>
          {#if exceptions.includes(entry)}<small>{t('options.sites.exception')}</small>{/if}
          <Button
            label={t('options.sites.remove', { entry })}
            icon={X}
            iconOnly="always"
            onclick={() => remove(entry, index)}
          />
        </li>
      {/each}
    </ul>
  {/if}
  {#if matching.length > limit}
    <div class="inset">
      <Button outlined label={t('options.sites.more')} onclick={() => (limit += 4 * PAGE)} />
    </div>
  {/if}
  {#if options.settings.htmlSites.length > 0}
    <p class="hint">{t('popup.htmlSites')}</p>
    <ul>
      {#each new Set(options.settings.htmlSites) as entry (entry)}
        <li>
          <bdi>{entry}</bdi>
          <Button
            label={t('options.sites.remove', { entry })}
            icon={X}
            iconOnly="always"
            onclick={() => forgetHtmlSite(entry)}
          />
        </li>
      {/each}
    </ul>
  {/if}
</Section>

<style>
  ul {
    max-block-size: 300px;
    margin: 0 8px 8px;
    padding: 2px;
    overflow: auto;
    border: 1px solid var(--border);
    border-radius: var(--radius);
  }

  li {
    display: flex;
    align-items: center;
    gap: 8px;
    padding-block: 2px;
    padding-inline-start: 8px;
  }
  bdi {
    flex: 1;
    font-family: var(--font-code);
    overflow-wrap: anywhere;
  }
  small {
    color: var(--muted);
    font-size: var(--size-small);
  }
</style>
