import { chmodSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'esbuild';
import { licenceNotices } from './licences';
import { ROOT } from './setup/processes.js';

/** The CommonJS packages in the bundle ask for Node's modules by `require`. */
const REQUIRE = `import { createRequire as requireFrom } from 'node:module';
const require = requireFrom(import.meta.url);`;

/**
 * Bundles the command line with all that it imports, and returns the path of its executable.
 * The folder must be in `.output`, from where the bundle finds the extension and the WASM.
 */
export async function bundleCli(folder: string): Promise<string> {
  rmSync(folder, { recursive: true, force: true });
  const { metafile } = await build({
    absWorkingDir: ROOT,
    entryPoints: { 'json-loupe': 'lib/cli/main.ts', 'serve-worker': 'lib/cli/server/worker.ts' },
    outdir: folder,
    bundle: true,
    splitting: true,
    format: 'esm',
    platform: 'node',
    target: 'node20',
    // Puppeteer's other protocol, and optional speed-ups of its WebSocket client. None is used.
    external: ['chromium-bidi', 'bufferutil', 'utf-8-validate'],
    banner: { js: REQUIRE },
    metafile: true,
  });
  const modules = Object.values(metafile.outputs).flatMap(({ inputs }) => Object.keys(inputs));
  const notices = licenceNotices(modules.map((path) => join(ROOT, path)));
  writeFileSync(join(folder, 'THIRD-PARTY-NOTICES.txt'), notices);
  const executable = join(folder, 'json-loupe.js');
  chmodSync(executable, 0o755);
  return executable;
}
