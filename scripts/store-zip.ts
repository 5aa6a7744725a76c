import { readdirSync, readFileSync } from 'node:fs';
import { join, relative, sep } from 'node:path';
import JSZip from 'jszip';

/** Chrome writes `_metadata` into a folder that it loads, and refuses a package that has one. */
const STRAY = /^_metadata\/|(^|\/)(\.|Thumbs\.db$)/;
/** The same build gives the same bytes. */
const DATE = new Date('2000-01-01T00:00:00Z');

/** A built extension as the store takes it, with the manifest at the root. */
export function storeZip(folder: string): Promise<Buffer> {
  const names = readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((file) => relative(folder, join(file.parentPath, file.name)).replaceAll(sep, '/'))
    .filter((name) => !STRAY.test(name));
  const zip = new JSZip();
  for (const name of names.sort()) {
    zip.file(name, readFileSync(join(folder, name)), { date: DATE, createFolders: false });
  }
  return zip.generateAsync({ type: 'nodebuffer', compression: 'DEFLATE' });
}
