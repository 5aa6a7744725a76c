import type { ViewerSession } from '../session.svelte';

function isOtherFormat({ layers: { reading } }: ViewerSession): boolean {
  return Boolean(reading?.converted || reading?.binary || reading?.gzip);
}

/** For the bytes as received, which `.json` would misname if they are in another format. */
export function originalName(viewer: ViewerSession): string {
  const { hints, fileName } = viewer.origin;
  return (isOtherFormat(viewer) && hints?.fileName) || fileName;
}

/** For the JSON that is shown. */
export function jsonName(viewer: ViewerSession): string {
  if (!isOtherFormat(viewer)) return viewer.origin.fileName;
  return `${originalName(viewer).replace(/(\.\w+)?(\.gz)?$/i, '')}.json`;
}
