import { chmodSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { build, type Plugin } from 'esbuild';
import { licenceNotices } from './licences';
import { ROOT } from './setup/processes.js';
import { widenJqModule, widenJqScript } from './widen-jq-heap';

/** The CommonJS packages in the bundle ask for Node's modules by `require`. */
const REQUIRE = `import { createRequire as requireFrom } from 'node:module';
const require = requireFrom(import.meta.url);`;

/** jq-wasm looks for its module in `build`, beside its script. */
function jqBeside(folder: string): Plugin {
  return {
    name: 'jq-beside',
    setup({ onLoad }) {
      onLoad({ filter: /jq-wasm[\\/]dist[\\/]index\.mjs$/ }, ({ path }) => {
        const module = readFileSync(join(dirname(path), 'build', 'jq.wasm'));
        mkdirSync(join(folder, 'build'), { recursive: true });
        writeFileSync(join(folder, 'build', 'jq.wasm'), widenJqModule(module));
        return { contents: widenJqScript(readFileSync(path, 'utf8')) };
      });
    },
  };
}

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
    plugins: [jqBeside(folder)],
  });
  const modules = Object.values(metafile.outputs).flatMap(({ inputs }) => Object.keys(inputs));
  const notices = licenceNotices(modules.map((path) => join(ROOT, path)));
  writeFileSync(join(folder, 'THIRD-PARTY-NOTICES.txt'), notices);
  const executable = join(folder, 'json-loupe.js');
  chmodSync(executable, 0o755);
  return executable;
}
