// The entry point of the npm scripts. It runs before anything is installed, so it and
// scripts/setup/ are plain JavaScript that imports only from Node.
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { dependenciesAreCurrent } from './setup/installed.js';
import { isPackaging, removeLinkToClone } from './setup/packaging.js';
import { ROOT, runNpm, runScript, runTool } from './setup/processes.js';

/** @returns {void} */
function checkNodeVersion() {
  const [major = 0, minor = 0] = process.versions.node.split('.').map(Number);
  if (major > 22 || (major === 22 && minor >= 12) || (major === 20 && minor >= 19)) return;
  console.error(
    `The build tools need Node 20.19+ or 22.12+, and this is ${process.versions.node}. ` +
      'If a step below fails, update Node from https://nodejs.org.',
  );
}

/** @returns {Promise<void>} */
async function install() {
  if (!dependenciesAreCurrent(ROOT)) {
    console.log('Installing dependencies...');
    // The last two undo what `npm install -g` and `npm pack --dry-run` pass down to `prepare`.
    await runNpm(
      'ci --include=dev --include=optional --no-audit --no-fund --no-global --no-dry-run',
    );
  }
  // tsconfig.json extends this file, and every tool that reads TypeScript follows it there.
  if (!existsSync(join(ROOT, '.wxt', 'tsconfig.json'))) await runTool('wxt', 'wxt', ['prepare']);
}

/** @returns {Promise<void>} */
async function buildWasm() {
  const modules = { indexer: 'wasm/index.ts', search: 'wasm/search/index.ts' };
  const compiling = Object.entries(modules).map(([name, entry]) => {
    const options = ['--config', 'wasm/asconfig.json', '--outFile', `wasm/build/${name}.wasm`];
    return runTool('assemblyscript', 'asc', [entry, ...options]);
  });
  await Promise.all(compiling);
}

/** @returns {Promise<void>} */
function buildExtension() {
  return runTool('wxt', 'wxt', ['build']);
}

/** @returns {Promise<void>} */
function buildCli() {
  return runScript('scripts/build-cli.ts', []);
}

const [task = '', ...args] = process.argv.slice(2);
const build = [install, buildWasm, buildExtension];

/** @type {Record<string, (() => Promise<void>)[]>} */
const TASKS = {
  install: [install],
  'build:wasm': [install, buildWasm],
  build: [...build, buildCli],
  prepare: isPackaging(ROOT, process.env)
    ? [...build, buildCli, async () => removeLinkToClone(ROOT, process.env)]
    : [],
  start: [...build, () => runScript('scripts/start.ts', args)],
  zip: [...build, () => runScript('scripts/zip.ts', args)],
  test: [...build, buildCli, () => runTool('vitest', 'vitest', ['run', ...args])],
  bench: [...build, () => runScript('scripts/bench/main.ts', args)],
  fuzz: [install, buildWasm, () => runScript('scripts/fuzz/main.ts', args)],
  conformance: [install, buildWasm, () => runScript('scripts/conformance.ts', args)],
};

const steps = TASKS[task];
if (!steps) {
  console.error(`Usage: node scripts/run.js ${Object.keys(TASKS).join('|')} [ARGUMENTS]`);
  process.exit(2);
}
checkNodeVersion();
for (const step of steps) await step();
