import { cp, mkdtemp, readFile, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { onTestFinished } from 'vitest';
import { BUILT_EXTENSION } from '@/lib/cli/launch-browser';

/** A copy of the build that is subject to a quota, which is how a test stands in for a full disk. */
export async function extensionWithQuota(): Promise<string> {
  const folder = await mkdtemp(join(tmpdir(), 'json-loupe-quota-'));
  onTestFinished(() => rm(folder, { recursive: true, force: true }));
  await cp(BUILT_EXTENSION, folder, { recursive: true });
  const path = join(folder, 'manifest.json');
  const manifest = JSON.parse(await readFile(path, 'utf8'));
  manifest.permissions = manifest.permissions.filter((name) => name !== 'unlimitedStorage');
  await writeFile(path, JSON.stringify(manifest));
  return folder;
}
