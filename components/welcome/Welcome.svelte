<script lang="ts">
  import ClipboardIcon from '@lucide/svelte/icons/clipboard-paste';
  import GlobeIcon from '@lucide/svelte/icons/globe';
  import PanelIcon from '@lucide/svelte/icons/panel-bottom';
  import PointerIcon from '@lucide/svelte/icons/mouse-pointer-click';
  import { openExtensionDetails } from '@/lib/browser/extension-details';
  import { t } from '@/lib/i18n/messages';
  import { openInWorkbench, openWorkbench } from '@/lib/browser/workbench';
  import { SAMPLE, SAMPLE_NAME } from '../settings/sample';
  import Button from '../ui/Button.svelte';
  import Theme from '../ui/Theme.svelte';

  const { fileAccess }: { fileAccess: boolean } = $props();
  const WAYS = [
    ['page', GlobeIcon],
    ['devtools', PanelIcon],
    ['selection', PointerIcon],
    ['workbench', ClipboardIcon],
  ] as const;
</script>

<Theme>
  <div class="page">
    <main>
      <header>
        <img src="/icon/icon.svg" alt="" width="44" height="44" />
        <h1>{t('welcome.title')}</h1>
        <p>{t('browser.description')} {t('welcome.private')}</p>
        <div class="actions">
          <Button
            outlined
            label={t('welcome.sample')}
            onclick={() => openInWorkbench({ body: new Blob([SAMPLE]), name: SAMPLE_NAME })}
          />
          <Button outlined label={t('popup.openWorkbench')} onclick={openWorkbench} />
        </div>
      </header>

      <h2>{t('welcome.ways')}</h2>
      <ul>
        {#each WAYS as [way, Icon] (way)}
          <li class="card">
            <h3><Icon size={17} strokeWidth={1.75} />{t(`welcome.${way}.title`)}</h3>
            <p>{t(`welcome.${way}.text`, { item: t('selection.menu.selection') })}</p>
          </li>
        {/each}
      </ul>

      <h2>{t('popup.localFiles')}</h2>
      <div class="card">
        <p role="status">{t(fileAccess ? 'welcome.files.allowed' : 'welcome.files.blocked')}</p>
        {#if !fileAccess}<p>{t('popup.status.noFileAccess')}</p>{/if}
        <Button outlined label={t('popup.openDetails')} onclick={openExtensionDetails} />
      </div>

      <footer>
        <a href="/options.html">{t('popup.options')}</a>
        <a href="/THIRD-PARTY-NOTICES.txt">{t('welcome.licences')}</a>
      </footer>
    </main>
  </div>
</Theme>

<style>
  .page {
    block-size: 100%;
    overflow: auto;
  }

  main {
    max-inline-size: 700px;
    margin-inline: auto;
    padding-block: clamp(24px, 7vh, 72px) 32px;
    padding-inline: 20px;
    font-size: 14px;
    line-height: 1.5;
  }

  header,
  .card {
    display: grid;
    align-content: start;
    justify-items: start;
    gap: 8px;
  }

  h1,
  h3,
  p {
    margin: 0;
  }

  h1 {
    font-size: 24px;
    font-weight: 600;
  }

  h2 {
    margin-block: 28px 10px;
    font-size: 15px;
    font-weight: 600;
  }

  h3 {
    display: grid;
    grid-template-columns: auto 1fr;
    align-items: center;
    gap: 8px;
    font-size: inherit;
    font-weight: 600;
  }

  h3 :global(svg),
  a {
    color: var(--accent);
  }

  p:not([role='status']) {
    color: var(--muted);
  }

  ul {
    display: grid;
    grid-template-columns: repeat(auto-fit, minmax(min(280px, 100%), 1fr));
    gap: 10px;
    margin: 0;
    padding: 0;
    list-style: none;
  }

  .card {
    padding-block: 12px;
    padding-inline: 14px;
    border: 1px solid var(--border);
    border-radius: var(--radius);
    background: var(--surface);
  }

  .actions,
  footer {
    display: flex;
    flex-wrap: wrap;
    gap: 8px;
    margin-block-start: 8px;
  }

  footer {
    gap: 20px;
    margin-block-start: 24px;
  }
</style>
