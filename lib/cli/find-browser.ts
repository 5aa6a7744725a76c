import { spawnSync } from 'node:child_process';
import { existsSync, readdirSync } from 'node:fs';
import { dirname } from 'node:path';
import { browserPlaces } from './browser-places';
import { downloadedBrowsers } from './download-browser';
import { UsageError } from './errors';

/** The first version whose extension ports carry Blobs. */
const MINIMUM_VERSION = 148;

export const BROWSER_NEEDED = `JSON Loupe needs Chrome or Chromium ${MINIMUM_VERSION} or newer.`;

const INSTALL_COMMANDS: Partial<Record<NodeJS.Platform, string[]>> = {
  darwin: ['brew install --cask google-chrome'],
  win32: ['winget install --id Google.Chrome'],
  linux: [
    'sudo apt-get install chromium    (Debian)',
    'sudo snap install chromium       (Ubuntu)',
    'sudo dnf install chromium        (Fedora)',
    'sudo pacman -S chromium          (Arch)',
  ],
};

/** The path of a browser that will do, or else a sentence on each one that will not. */
interface BrowserSearch {
  path?: string;
  objections: string[];
}

/** On Windows `--version` opens a window, but a folder or manifest is named after the version. */
function askVersion(executable: string): { stdout?: string; stderr?: string } {
  if (process.platform === 'win32') return { stdout: readdirSync(dirname(executable)).join('\n') };
  return spawnSync(executable, ['--version'], { encoding: 'utf8', timeout: 30_000 });
}

/** Why this file cannot be used, or undefined if it can. */
export function objectionTo(executable: string): string | undefined {
  if (!existsSync(executable)) return `${executable} does not exist.`;
  const { stdout, stderr } = askVersion(executable);
  const versions = [...(stdout ?? '').matchAll(/(\d+)\.\d+\.\d+\.\d+/g)];
  if (versions.length === 0) {
    const complaint = stderr?.trim().split('\n')[0]?.replace(`${executable}: `, '');
    return `${executable} does not report a Chrome version${complaint ? ` (${complaint})` : ''}.`;
  }
  const version = Math.max(...versions.map((match) => Number(match[1])));
  return version < MINIMUM_VERSION ? `${executable} is version ${version}.` : undefined;
}

/** Installed browsers come before downloaded ones. CHROME_PATH, when set, is the only place tried. */
export function searchForBrowser(
  env: NodeJS.ProcessEnv,
  installPlaces: string[] = browserPlaces(process.platform, env),
): BrowserSearch {
  const candidates = env.CHROME_PATH
    ? [env.CHROME_PATH]
    : new Set([...installPlaces, ...downloadedBrowsers(env)].filter(existsSync));
  const objections: string[] = [];
  for (const path of candidates) {
    const objection = objectionTo(path);
    if (objection === undefined) return { path, objections: [] };
    objections.push(env.CHROME_PATH ? `CHROME_PATH: ${objection}` : objection);
  }
  if (objections.length === 0) objections.push('None is on PATH or in the usual places.');
  return { objections };
}

/** How to get a browser by hand. */
export function installAdvice(): string {
  const commands = INSTALL_COMMANDS[process.platform] ?? [];
  return [
    'Install or update it from https://www.google.com/chrome/ or with one of:',
    ...[...commands, 'npx @puppeteer/browsers install chrome@stable'].map((line) => `  ${line}`),
    '',
    'For a browser in an unusual place (the last command prints one), set CHROME_PATH to its executable.',
  ].join('\n');
}

/** The path of a recent enough browser that is already on this machine. */
export function findBrowser(
  env: NodeJS.ProcessEnv = process.env,
  installPlaces?: string[],
): string {
  const { path, objections } = searchForBrowser(env, installPlaces);
  if (path) return path;
  throw new UsageError([BROWSER_NEEDED, ...objections, '', installAdvice()].join('\n'));
}
