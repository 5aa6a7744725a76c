import { existsSync, mkdirSync, mkdtempSync, renameSync, rmSync } from 'node:fs';
import { homedir } from 'node:os';
import { dirname, join } from 'node:path';
import {
  Browser,
  BrowserPlatform,
  Cache,
  detectBrowserPlatform,
  getVersionComparator,
  install,
  makeProgressCallback,
  type InstallOptions,
} from '@puppeteer/browsers';
import { PUPPETEER_REVISIONS } from 'puppeteer-core/internal/revisions.js';

const VERSION_LISTS = 'https://googlechromelabs.github.io/chrome-for-testing';
/** How long the server may stay silent before it counts as out of reach. */
const PATIENCE_MS = 30_000;

/** Where downloaded browsers are kept. Every checkout and the installed command share it. */
export function browserCache(env: NodeJS.ProcessEnv): string {
  const usual = process.platform === 'darwin' ? 'Library/Caches' : '.cache';
  const caches = env.XDG_CACHE_HOME || env.LOCALAPPDATA || join(env.HOME || homedir(), usual);
  return join(caches, 'json-loupe');
}

/** The executables in the cache, newest first. */
export function downloadedBrowsers(env: NodeJS.ProcessEnv): string[] {
  const compare = getVersionComparator(Browser.CHROME);
  return new Cache(browserCache(env))
    .getInstalledBrowsers()
    .sort((first, second) => compare(second.buildId, first.buildId))
    .map(({ executablePath }) => executablePath);
}

/** For Linux on Arm, the library would download a build for x86. */
export function hasDownloadForPlatform(): boolean {
  const platform = detectBrowserPlatform();
  return platform !== undefined && platform !== BrowserPlatform.LINUX_ARM;
}

/** The stable version, or where the list cannot be read, the one that Puppeteer was released with. */
async function versionToDownload(mirror: string | undefined, patienceMs: number): Promise<string> {
  try {
    const list = `${mirror ?? VERSION_LISTS}/last-known-good-versions.json`;
    const response = await fetch(list, { signal: AbortSignal.timeout(patienceMs) });
    const { version } = (await response.json()).channels.Stable;
    // The version becomes the name of a folder.
    return /^\d+(\.\d+){3}$/.test(version) ? version : PUPPETEER_REVISIONS.chrome;
  } catch {
    return PUPPETEER_REVISIONS.chrome;
  }
}

/** Left alone, the library waits for ever on a connection that stalls or is cut. */
async function downloadArchive(options: InstallOptions, patienceMs: number): Promise<void> {
  const drawProgress = makeProgressCallback(options.browser, options.buildId);
  let isBarUnfinished = false;
  await new Promise((resolve, reject) => {
    const silence = setTimeout(() => {
      reject(new Error(`Nothing arrived for ${patienceMs / 1000} s`));
    }, patienceMs);
    function downloadProgressCallback(received: number, total: number): void {
      silence.refresh();
      if (!process.stderr.isTTY || Number.isNaN(total)) return;
      drawProgress(received, total);
      isBarUnfinished = received < total;
    }
    install({ ...options, unpack: false, downloadProgressCallback })
      .then(resolve, reject)
      .finally(() => clearTimeout(silence));
  }).finally(() => {
    if (isBarUnfinished) process.stderr.write('\n');
  });
}

/**
 * Puts Chrome for Testing in the cache, and resolves to its executable. CHROME_DOWNLOAD_URL names a
 * mirror, which is then the only server that is asked.
 */
export async function downloadBrowser(
  env: NodeJS.ProcessEnv,
  patienceMs: number = PATIENCE_MS,
): Promise<string> {
  const baseUrl = env.CHROME_DOWNLOAD_URL?.replace(/\/+$/, '') || undefined;
  const build = { browser: Browser.CHROME, buildId: await versionToDownload(baseUrl, patienceMs) };
  const cache = new Cache(browserCache(env));
  const executable = cache.computeExecutablePath(build);
  // A copy that does not run lacks system libraries, which another download would not bring.
  if (existsSync(executable)) return executable;
  mkdirSync(cache.rootDir, { recursive: true });
  // The browser is unpacked aside and then moved, so that the cache never holds half of one.
  const cacheDir = mkdtempSync(join(cache.rootDir, 'download-'));
  const cleanUp = (): void => rmSync(cacheDir, { recursive: true, force: true });
  function interrupt(signal: NodeJS.Signals): void {
    cleanUp();
    process.kill(process.pid, signal);
  }
  process.once('SIGINT', interrupt).once('SIGTERM', interrupt);
  try {
    await downloadArchive({ ...build, baseUrl, cacheDir }, patienceMs);
    // Once bundled, the library's unzipper draws a warning from Node that no user can act on.
    process.noDeprecation = true;
    const unpacked = await install({ ...build, baseUrl, cacheDir });
    const folder = cache.installationDir(build.browser, unpacked.platform, build.buildId);
    rmSync(folder, { recursive: true, force: true });
    mkdirSync(dirname(folder), { recursive: true });
    renameSync(unpacked.path, folder);
    return executable;
  } finally {
    process.off('SIGINT', interrupt).off('SIGTERM', interrupt);
    cleanUp();
  }
}
