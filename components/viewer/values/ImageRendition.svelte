<script lang="ts">
  import type { DecodedFile } from '@/lib/decode/values/renditions';
  import { t } from '@/lib/i18n/messages';
  import { drawImage } from './draw-image';

  const { file, failure = t('values.imageFailed') }: { file: DecodedFile; failure?: string } =
    $props();
  let caption = $state('');
  let drawn = $state(false);

  function draw(canvas: HTMLCanvasElement): void {
    drawImage(canvas, file).then(
      (size) => {
        drawn = true;
        caption = t('values.imageSize', size);
      },
      () => (caption = failure),
    );
  }
</script>

<figure>
  <canvas hidden={!drawn} {@attach draw}>{t('values.image')}</canvas>
  <figcaption>{caption}</figcaption>
</figure>

<style>
  figure {
    display: flex;
    flex-direction: column;
    align-items: center;
    justify-content: center;
    gap: 8px;
    block-size: 100%;
    margin: 0;
    padding: 14px;
    color: var(--muted);
  }

  canvas {
    max-inline-size: 100%;
    min-block-size: 0;
    background: repeating-conic-gradient(#fff 0 25%, #e2e5ea 0 50%) 0 0 / 16px 16px;
    object-fit: contain;
  }
</style>
