import JSZip from 'jszip';
import { BUILT_EXTENSION } from '@/lib/cli/launch-browser';
import { storeZip } from '@/scripts/store-zip';

/** Zips the built extension for the store, and gives what comes out of the zip, by name. */
export async function storeFiles(): Promise<Map<string, Buffer>> {
  const zip = await JSZip.loadAsync(await storeZip(BUILT_EXTENSION));
  const files = new Map<string, Buffer>();
  for (const file of Object.values(zip.files)) files.set(file.name, await file.async('nodebuffer'));
  return files;
}
