import { cpSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';

export interface ExtensionCopy {
  folder: string;
  remove: () => void;
}

/**
 * Chrome rewrites `_metadata` in each folder that it loads. So it cannot load one that is read-only,
 * and browsers that share one break each other's header rules. The copy ends with this process.
 */
export function copyExtension(source: string): ExtensionCopy {
  const folder = mkdtempSync(join(tmpdir(), 'json-loupe-extension-'));
  function remove(): void {
    process.off('exit', remove);
    rmSync(folder, { recursive: true, force: true, maxRetries: 5 });
  }
  process.on('exit', remove);
  cpSync(source, folder, { recursive: true, filter: (path) => basename(path) !== '_metadata' });
  return { folder, remove };
}
