import { readFile, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { onTestFinished } from 'vitest';
import { copyExtension } from '@/lib/cli/extension-copy';
import { BUILT_EXTENSION } from '@/lib/cli/launch-browser';

/** A copy of the build that is subject to a quota, which is how a test stands in for a full disk. */
export async function extensionWithQuota(): Promise<string> {
  const { folder, remove } = copyExtension(BUILT_EXTENSION);
  onTestFinished(remove);
  const path = join(folder, 'manifest.json');
  const manifest = JSON.parse(await readFile(path, 'utf8'));
  manifest.permissions = manifest.permissions.filter((name) => name !== 'unlimitedStorage');
  await writeFile(path, JSON.stringify(manifest));
  return folder;
}
