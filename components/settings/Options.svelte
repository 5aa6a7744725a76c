<script lang="ts">
  import { t } from '@/lib/i18n/messages';
  import Banner from '../ui/Banner.svelte';
  import Button from '../ui/Button.svelte';
  import Theme from '../ui/Theme.svelte';
  import OutputForm from '../viewer/output/OutputForm.svelte';
  import AppearanceSection from './AppearanceSection.svelte';
  import CssSection from './CssSection.svelte';
  import FileSection from './FileSection.svelte';
  import LanguageSection from './LanguageSection.svelte';
  import type { OptionsState } from './options-state.svelte';
  import SampleViewer from './SampleViewer.svelte';
  import ReadingSection from './ReadingSection.svelte';
  import Section from './Section.svelte';
  import SitesSection from './SitesSection.svelte';

  const { options }: { options: OptionsState } = $props();
</script>

<Theme>
  <div class="page">
    <header>
      <div class="title">
        <img src="/icon/icon.svg" alt="" width="20" height="20" />
        <h1>{t('options.title')}</h1>
        <span role="status">{t(`options.status.${options.status ?? 'idle'}`)}</span>
      </div>
      {#if options.locked}
        <Banner level="error" text={options.locked}>
          <Button outlined label={t('popup.reset')} onclick={() => options.reset()} />
        </Banner>
      {/if}
      {#if options.error}<Banner level="error" text={options.error} />{/if}
    </header>
    <main>
      <div class="columns">
        <div><AppearanceSection {options} /></div>
        <div class="preview"><SampleViewer {options} /></div>
        <div>
          <LanguageSection {options} />
          <ReadingSection {options} />
          <Section
            title={t('options.output')}
            hint={t('options.output.hint')}
            disabled={!!options.locked}
          >
            <div class="output">
              <OutputForm
                options={options.settings.output}
                onchange={(output) => options.set({ output })}
              />
            </div>
          </Section>
          <CssSection {options} />
          <SitesSection {options} />
          <FileSection {options} />
          <a href="/welcome.html">{t('welcome.link')}</a>
        </div>
      </div>
    </main>
  </div>
</Theme>

<style>
  .page {
    display: flex;
    flex-direction: column;
    block-size: 100%;
  }

  .title {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 2px 8px;
    padding-block: 10px;
    padding-inline: max(20px, 50% - 580px);
    border-block-end: 1px solid var(--border);
    background: var(--surface);
  }

  h1 {
    flex: auto;
    margin: 0;
    font-size: 15px;
    font-weight: 600;
  }
  span {
    color: var(--muted);
  }
  main {
    flex: 1;
    overflow: auto;
  }

  .columns {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    column-gap: 28px;
    max-inline-size: 1200px;
    margin-inline: auto;
    padding: 20px 12px;
  }

  .preview {
    block-size: 340px;
    margin: 0 8px 20px;
  }
  a {
    margin-inline: 8px;
    color: var(--accent);
  }
  .output {
    padding-inline: 8px;
  }

  @media (min-width: 900px) {
    .columns {
      grid-template-columns: 440px minmax(0, 1fr);
    }

    .preview {
      position: sticky;
      inset-block-start: 20px;
      grid-area: 1 / 2 / span 2;
      block-size: min(620px, 100vh - 90px);
    }
  }
</style>
