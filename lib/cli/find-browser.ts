import { spawnSync } from 'node:child_process';
import { existsSync, readdirSync } from 'node:fs';
import { dirname } from 'node:path';
import { browserPlaces } from './browser-places';
import { UsageError } from './errors';

/** The first version whose extension ports carry Blobs. */
const MINIMUM_VERSION = 148;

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

/** On Windows `--version` opens a window, but a folder or manifest is named after the version. */
function versionText(executable: string): string {
  if (process.platform === 'win32') return readdirSync(dirname(executable)).join('\n');
  return spawnSync(executable, ['--version'], { encoding: 'utf8', timeout: 30_000 }).stdout ?? '';
}

function majorVersion(executable: string): number | undefined {
  const versions = [...versionText(executable).matchAll(/(\d+)\.\d+\.\d+\.\d+/g)];
  if (versions.length === 0) return undefined;
  return Math.max(...versions.map((match) => Number(match[1])));
}

/** Why this file cannot be used, or undefined if it can. */
function objection(executable: string): string | undefined {
  if (!existsSync(executable)) return `${executable} does not exist.`;
  const version = majorVersion(executable);
  if (version === undefined) return `${executable} does not report a Chrome version.`;
  if (version < MINIMUM_VERSION) return `${executable} is version ${version}.`;
  return undefined;
}

function noBrowser(findings: string[]): UsageError {
  const commands = INSTALL_COMMANDS[process.platform] ?? [];
  const lines = [
    `JSON Loupe needs Chrome or Chromium ${MINIMUM_VERSION} or newer.`,
    ...findings,
    '',
    'Install or update it from https://www.google.com/chrome/ or with one of:',
    ...[...commands, 'npx @puppeteer/browsers install chrome@stable'].map((line) => `  ${line}`),
    '',
    'For a browser in an unusual place (the last command prints one), set CHROME_PATH to its executable.',
  ];
  return new UsageError(lines.join('\n'));
}

/** The path of a recent enough browser. CHROME_PATH, when set, is the only place tried. */
export function findBrowser(
  env: NodeJS.ProcessEnv = process.env,
  places: string[] = browserPlaces(process.platform, env),
): string {
  const candidates = env.CHROME_PATH ? [env.CHROME_PATH] : new Set(places.filter(existsSync));
  const findings: string[] = [];
  for (const candidate of candidates) {
    const finding = objection(candidate);
    if (finding === undefined) return candidate;
    findings.push(env.CHROME_PATH ? `CHROME_PATH: ${finding}` : finding);
  }
  throw noBrowser(findings.length > 0 ? findings : ['None is on PATH or in the usual places.']);
}
