import type { DecodedFile } from '@/lib/decode/values/renditions';

const LONGEST_SIDE = 2048;

/** As an image, SVG runs no script and loads nothing. `createImageBitmap` does not take it. */
async function loadSvg(bytes: Blob): Promise<HTMLImageElement> {
  const image = new Image();
  image.src = `data:image/svg+xml,${encodeURIComponent(await bytes.text())}`;
  await image.decode();
  return image;
}

/** A canvas needs no address, which a page's policy could forbid. Gives the image's own size. */
export async function drawImage(
  canvas: HTMLCanvasElement,
  { bytes, type }: DecodedFile,
): Promise<{ width: number; height: number }> {
  const image = await (type === 'image/svg+xml' ? loadSvg(bytes) : createImageBitmap(bytes));
  const { width, height } = image;
  const scale = Math.min(1, LONGEST_SIDE / Math.max(width, height));
  canvas.width = Math.ceil(width * scale);
  canvas.height = Math.ceil(height * scale);
  canvas.getContext('2d')?.drawImage(image, 0, 0, canvas.width, canvas.height);
  if (image instanceof ImageBitmap) image.close();
  return { width, height };
}
