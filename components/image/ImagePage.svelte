<!-- Loads and draws a remote image, in a frame of the image dialog or in a window of its own. -->
<script lang="ts">
  import { describeFile, type DecodedFile } from '@/lib/decode/values/renditions';
  import { download } from '@/lib/http/download';
  import { formatSize, t } from '@/lib/i18n/messages';
  import Theme from '../ui/Theme.svelte';
  import ImageRendition from '../viewer/values/ImageRendition.svelte';

  /** In bytes. */
  const LIMIT = 32_000_000;

  const { address }: { address: string | undefined } = $props();

  /** The image, or why there is none. */
  async function load(): Promise<DecodedFile | string> {
    if (address === undefined) return t('rows.imageExpired');
    const answer = await download(address, LIMIT);
    if ('body' in answer) {
      const file = await describeFile(new Uint8Array(await answer.body.arrayBuffer()));
      return file.type.startsWith('image/') ? file : t('rows.notImage');
    }
    const { refusal, status = 0 } = answer;
    if (refusal === 'status') return t('rows.imageStatus', { status });
    if (refusal === 'large') return t('rows.imageLarge', { limit: formatSize(LIMIT) });
    return t('rows.imageNetwork');
  }
</script>

<svelte:head><title>{address ?? t('rows.image')}</title></svelte:head>
<svelte:window onkeydown={({ key }) => key === 'Escape' && close()} />

<Theme>
  <main>
    {#await load()}
      <p role="status">{t('rows.loadingImage')}</p>
    {:then image}
      {#if typeof image === 'string'}
        <p role="alert">{image}</p>
      {:else}
        <ImageRendition file={image} failure={t('rows.notImage')} />
      {/if}
    {/await}
  </main>
</Theme>

<style>
  main {
    block-size: 100%;
  }

  p {
    display: grid;
    place-content: center;
    block-size: 100%;
    margin: 0;
    padding-inline: 24px;
    color: var(--muted);
    text-align: center;
  }
</style>
