<script lang="ts">
  import Copy from '@lucide/svelte/icons/copy';
  import Download from '@lucide/svelte/icons/download';
  import { copyText } from '@/lib/browser/clipboard';
  import { saveFile } from '@/lib/browser/save';
  import { t } from '@/lib/i18n/messages';
  import { exportRequests, type Exportable, type ExportFormat } from '@/lib/requests/export';
  import Banner from '../ui/Banner.svelte';
  import Button from '../ui/Button.svelte';
  import Dialog from '../ui/Dialog.svelte';
  import Tabs from '../ui/Tabs.svelte';
  import CredentialSwitch from './CredentialSwitch.svelte';
  import { describeError } from './wording';

  const { name, content, onclose }: { name: string; content: Exportable; onclose: () => void } =
    $props();
  const FORMATS: { id: ExportFormat; label: string }[] = [
    { id: 'http', label: '.http' },
    { id: 'curl', label: 'cURL' },
  ];
  const PREVIEW_LENGTH = 20_000;
  let format = $state<ExportFormat>('http');
  let withCredentials = $state(false);
  let outcome = $state.raw<{ text: string; message: string }>();
  const { text, credentials, failure } = $derived.by(() => {
    try {
      return { ...exportRequests(content, format, withCredentials), failure: undefined };
    } catch (error) {
      return { text: '', credentials: [], failure: describeError(error) };
    }
  });

  async function copy(): Promise<void> {
    const message = await copyText(text).then(() => t('network.copied'), describeError);
    outcome = { text, message };
  }

  function download(): void {
    void saveFile(new Blob([text]), `${name}.${format === 'http' ? 'http' : 'sh'}`);
  }
</script>

<Dialog title={t('network.export')} {onclose}>
  <div class="form">
    <Tabs
      label={t('requests.format')}
      tabs={FORMATS}
      current={format}
      onchoose={(id) => (format = id)}
    />
    {#if failure}
      <Banner level="error" text={failure} />
    {:else}
      <!-- svelte-ignore a11y_no_noninteractive_tabindex -->
      <pre dir="ltr" tabindex="0">{text.slice(0, PREVIEW_LENGTH)}{text.length > PREVIEW_LENGTH
          ? '…'
          : ''}</pre>
    {/if}
    <CredentialSwitch
      label={t('requests.includeCredentials')}
      names={credentials}
      bind:checked={withCredentials}
    />
    <div class="buttons">
      <span class="hint" role="status">{outcome?.text === text ? outcome.message : ''}</span>
      <Button outlined label={t('requests.copy')} icon={Copy} disabled={!text} onclick={copy} />
      <Button
        outlined
        label={t('workbench.download')}
        icon={Download}
        disabled={!text}
        onclick={download}
      />
    </div>
  </div>
</Dialog>

<style>
  pre {
    block-size: min(260px, 40vh);
    margin: 0;
    padding: 8px;
    overflow: auto;
    border: 1px solid var(--border);
    border-radius: var(--radius);
    background: var(--surface);
    font: var(--size-small) / 1.5 var(--font-code);
  }
</style>
