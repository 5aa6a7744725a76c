// The entry point of the npm scripts. It runs before anything is installed, so it and
// scripts/setup/ are plain JavaScript that imports only from Node.
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { buildIfStale } from './setup/builds.js';
import { dependenciesAreCurrent } from './setup/installed.js';
import { isPackaging, removeLinkToClone } from './setup/packaging.js';
import { ROOT, runNpm, runScript, runTool } from './setup/processes.js';

const QUIET = { quiet: true };
/** What the extension and the command line are both made from. */
const SHARED_INPUTS = ['lib', 'scripts', 'package.json', 'package-lock.json', 'tsconfig.json'];
const EXTENSION_INPUTS = ['components', 'entrypoints', 'public', 'wasm/build', 'LICENSE'];
const EXTENSION_CONFIGS = ['wxt.config.ts', 'svelte.config.js'];

/** @returns {void} */
function checkNodeVersion() {
  const [major = 0, minor = 0] = process.versions.node.split('.').map(Number);
  if (major > 22 || (major === 22 && minor >= 12) || (major === 20 && minor >= 19)) return;
  console.error(
    `The build tools need Node 20.19+ or 22.12+, and this is ${process.versions.node}. ` +
      'If a step below fails, update Node from https://nodejs.org.',
  );
}

/**
 * Prints one line for a step: what it does, and then how long that took.
 *
 * @param {string} doing
 * @param {() => Promise<void>} work
 * @returns {Promise<void>}
 */
async function announce(doing, work) {
  const began = performance.now();
  process.stdout.write(`${doing}... `);
  await work();
  console.log(`done in ${Math.ceil((performance.now() - began) / 1000)} s.`);
}

/**
 * @param {string} name
 * @param {import('./setup/builds.js').Build} files
 * @param {() => Promise<void>} make
 * @returns {Promise<void>}
 */
async function refresh(name, files, make) {
  const wasMade = await buildIfStale(ROOT, files, () => announce(`Building the ${name}`, make));
  if (!wasMade) console.log(`The build of the ${name} is current.`);
}

/** @returns {Promise<void>} */
async function install() {
  if (!dependenciesAreCurrent(ROOT)) {
    // The last two undo what `npm install -g` and `npm pack --dry-run` pass down to `prepare`.
    await announce('Installing dependencies', () =>
      runNpm('ci --include=dev --include=optional --no-audit --no-fund --no-global --no-dry-run'),
    );
  }
  // tsconfig.json extends this file, and every tool that reads TypeScript follows it there.
  if (!existsSync(join(ROOT, '.wxt', 'tsconfig.json'))) {
    await runTool('wxt', 'wxt', ['prepare'], QUIET);
  }
}

/** @returns {Promise<void>} */
function getBrowser() {
  return runScript('scripts/get-browser.ts', []);
}

/** @returns {Promise<void>} */
async function buildWasm() {
  const modules = {
    indexer: 'wasm/index.ts',
    search: 'wasm/search/index.ts',
    cursor: 'wasm/cursor/index.ts',
  };
  const compiling = Object.entries(modules).map(([name, entry]) => {
    const options = ['--config', 'wasm/asconfig.json', '--outFile', `wasm/build/${name}.wasm`];
    return runTool('assemblyscript', 'asc', [entry, ...options], QUIET);
  });
  await Promise.all(compiling);
}

/** @returns {Promise<void>} */
function refreshWasm() {
  const inputs = ['wasm', 'scripts/run.js', 'package-lock.json'];
  return refresh('WebAssembly modules', { inputs, output: 'wasm/build' }, buildWasm);
}

/** @returns {Promise<void>} */
function refreshExtension() {
  const inputs = [...SHARED_INPUTS, ...EXTENSION_INPUTS, ...EXTENSION_CONFIGS];
  return refresh('extension', { inputs, output: '.output/chrome-mv3' }, () =>
    runTool('wxt', 'wxt', ['build'], QUIET),
  );
}

/** @returns {Promise<void>} */
function refreshCli() {
  return refresh('command line', { inputs: SHARED_INPUTS, output: '.output/cli' }, () =>
    runScript('scripts/build-cli.ts', [], QUIET),
  );
}

const [task = '', ...args] = process.argv.slice(2);
const build = [install, refreshWasm, refreshExtension];
/** The browser comes before the build, so that nobody waits for a build that cannot be shown. */
const browserAndBuild = [install, getBrowser, refreshWasm, refreshExtension];
const wantsHelp = args.includes('--help') || args.includes('-h');

/**
 * @param {string} config
 * @returns {() => Promise<void>}
 */
function vitest(config) {
  return () => runTool('vitest', 'vitest', ['run', '--config', config, ...args]);
}

/** @type {Record<string, (() => Promise<void>)[]>} */
const TASKS = {
  install: [install],
  'build:wasm': [install, refreshWasm],
  build: [...build, refreshCli],
  prepare: isPackaging(ROOT, process.env)
    ? [...build, refreshCli, async () => removeLinkToClone(ROOT, process.env)]
    : [],
  start: [...(wantsHelp ? [install] : browserAndBuild), () => runScript('scripts/start.ts', args)],
  zip: [...build, () => runScript('scripts/zip.ts', args)],
  test: [...browserAndBuild, refreshCli, vitest('vitest.config.ts')],
  'test:package': [...browserAndBuild, refreshCli, vitest('tests/package/vitest.config.ts')],
  bench: [...browserAndBuild, () => runScript('scripts/bench/main.ts', args)],
  screenshots: [...browserAndBuild, () => runScript('scripts/screenshots/main.ts', args)],
  fuzz: [install, refreshWasm, () => runScript('scripts/fuzz/main.ts', args)],
  conformance: [install, refreshWasm, () => runScript('scripts/conformance.ts', args)],
};

const steps = TASKS[task];
if (!steps) {
  console.error(`Usage: node scripts/run.js ${Object.keys(TASKS).join('|')} [ARGUMENTS]`);
  process.exit(2);
}
checkNodeVersion();
for (const step of steps) await step();
