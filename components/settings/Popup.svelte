<script lang="ts">
  import SettingsIcon from '@lucide/svelte/icons/settings';
  import { openExtensionDetails } from '@/lib/browser/extension-details';
  import { t } from '@/lib/i18n/messages';
  import { isSiteOn, patternFor } from '@/lib/settings/format';
  import { LOCAL_FILES } from '@/lib/settings/sites';
  import Button from '../ui/Button.svelte';
  import Theme from '../ui/Theme.svelte';
  import type { PopupState } from './popup-state.svelte';
  import { describeProblem } from './problem-text';
  import Switch from './Switch.svelte';

  const { popup }: { popup: PopupState } = $props();
  const site = $derived(popup.site);

  function describeSite(site: string): string {
    if (site === LOCAL_FILES) return t('popup.localFiles');
    const pattern = patternFor(popup.settings, site);
    if (!pattern || pattern === site) return site;
    return t(isSiteOn(popup.settings, site) ? 'popup.excepted' : 'popup.covered', {
      site,
      pattern,
    });
  }
</script>

<Theme>
  <main>
    <header>
      <img src="/icon/icon.svg" alt="" width="20" height="20" />
      <h1>{t('popup.title')}</h1>
      <Button outlined label={t('popup.openWorkbench')} onclick={() => popup.openWorkbench()} />
      <Button
        label={t('popup.options')}
        title={t('popup.options')}
        icon={SettingsIcon}
        iconOnly="always"
        onclick={() => popup.openOptions()}
      />
    </header>

    <div class="note">
      <p role="status" class:active={popup.status === 'formatted'}>
        {t(`popup.status.${popup.status}`)}
      </p>
      {#if popup.status === 'noFileAccess' || popup.status === 'noSiteAccess'}
        <Button outlined label={t('popup.openDetails')} onclick={openExtensionDetails} />
      {:else if popup.status === 'jsonAsHtml'}
        <Button outlined label={t('popup.formatHtml')} onclick={() => popup.formatHtml()} />
      {:else if popup.status === 'dataAddress'}
        <Button outlined label={t('selection.open')} onclick={() => popup.openWorkbench()} />
      {/if}
    </div>

    {#if popup.failure}
      <p class="note problem" role="alert">{t('popup.failed', { cause: popup.failure })}</p>
    {/if}
    {#if popup.problem}
      <div class="note problem">
        <p role="alert">{describeProblem(popup.problem)}</p>
        {#if popup.locked}
          <Button outlined label={t('popup.reset')} onclick={() => popup.reset()} />
        {/if}
      </div>
    {/if}

    {#if site && popup.concernsHtml}
      <Switch
        label={t('popup.rememberHtml')}
        checked={popup.settings.htmlSites.includes(site)}
        disabled={popup.locked || !popup.settings.enabled}
        onchange={(remembered) => popup.setHtmlSite(site, remembered)}
      />
    {/if}
    {#if site}
      <Switch
        label={t('popup.thisSite')}
        detail={describeSite(site)}
        checked={isSiteOn(popup.settings, site)}
        disabled={popup.locked || !popup.settings.enabled}
        onchange={(enabled) => popup.setSite(site, enabled)}
      />
    {/if}
    <Switch
      label={t('popup.everywhere')}
      checked={popup.settings.enabled}
      disabled={popup.locked}
      onchange={(enabled) => popup.setEverywhere(enabled)}
    />

    {#if site && popup.shortcut}
      <footer>{t('popup.shortcut')} <kbd>{popup.shortcut}</kbd></footer>
    {/if}
  </main>
</Theme>

<style>
  main {
    display: grid;
    gap: 2px;
    padding: 8px;
  }

  header {
    display: flex;
    align-items: center;
    gap: 8px;
    padding: 6px 8px 10px;
  }

  h1 {
    flex: 1;
    margin: 0;
    font-size: 14px;
    font-weight: 600;
  }

  .note {
    display: grid;
    justify-items: start;
    gap: 8px;
    margin-block-end: 4px;
    padding: 8px 10px;
    border: 1px solid var(--border);
    border-radius: var(--radius);
    background: var(--surface);
  }

  .problem {
    background: var(--error-surface);
    color: var(--error);
  }

  p {
    margin: 0;
  }

  [role='status'] {
    display: flex;
    align-items: baseline;
    gap: 8px;
  }

  [role='status']::before {
    content: '';
    flex: none;
    inline-size: 8px;
    block-size: 8px;
    border-radius: 50%;
    background: var(--thumb);
  }

  .active[role='status']::before {
    background: var(--json-string);
  }

  footer {
    display: flex;
    justify-content: space-between;
    align-items: baseline;
    margin-block-start: 4px;
    padding: 10px 8px 2px;
    border-block-start: 1px solid var(--border);
    color: var(--muted);
    font-size: var(--size-small);
  }

  kbd {
    padding: 1px 6px;
    border: 1px solid var(--border);
    border-radius: 4px;
    font: inherit;
  }
</style>
