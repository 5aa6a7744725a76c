import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';

/** The commands that install a browser. The first word of each is the package manager. */
const MANAGERS: Partial<Record<NodeJS.Platform, string[][]>> = {
  darwin: [['brew install --cask google-chrome']],
  win32: [
    [
      'winget install --exact --id Google.Chrome --accept-source-agreements --accept-package-agreements',
    ],
  ],
  linux: [
    ['apt-get update', 'apt-get install -y --no-install-recommends chromium fonts-dejavu-core'],
    ['dnf install -y chromium'],
    ['pacman -S --needed --noconfirm chromium'],
    ['zypper --non-interactive install chromium'],
    ['apk add chromium'],
    ['snap install chromium'],
  ],
};
const SHOWN_LINES = 10;

export interface System {
  platform: NodeJS.Platform;
  env: NodeJS.ProcessEnv;
  isRoot: boolean;
  /** The text of /etc/os-release, which names a Linux distribution. */
  release: string;
}

export function thisSystem(): System {
  const release = existsSync('/etc/os-release') ? readFileSync('/etc/os-release', 'utf8') : '';
  const { platform, env } = process;
  return { platform, env, isRoot: process.getuid?.() === 0, release };
}

function isOnPath(program: string, { platform, env }: System): boolean {
  const file = platform === 'win32' ? `${program}.exe` : program;
  const folders = (env.PATH ?? '').split(delimiter).filter(Boolean);
  return folders.some((folder) => existsSync(join(folder, file)));
}

/** The commands that would install a browser here, or undefined if no known manager can. */
export function installCommands(system: System): string[] | undefined {
  // Ubuntu offers Chromium only as a snap.
  const isUbuntu = /^ID="?ubuntu"?$/m.test(system.release);
  const commands = MANAGERS[system.platform]?.find(([command = '']) => {
    const [manager = ''] = command.split(' ');
    return isOnPath(manager, system) && !(isUbuntu && manager === 'apt-get');
  });
  if (system.platform !== 'linux' || system.isRoot) return commands;
  return isOnPath('sudo', system) ? commands?.map((command) => `sudo ${command}`) : undefined;
}

/** Runs one of those commands quietly. If it fails, the result says so, with its last lines. */
export function runInstallCommand(command: string, env: NodeJS.ProcessEnv): string[] {
  const [program = '', ...args] = command.split(' ');
  // sudo asks for its password on the terminal itself, so the prompt is not hidden.
  const { status, error, stdout, stderr } = spawnSync(program, args, {
    env: { ...env, DEBIAN_FRONTEND: 'noninteractive' },
    stdio: ['ignore', 'pipe', 'pipe'],
    encoding: 'utf8',
    maxBuffer: Infinity,
  });
  if (status === 0) return [];
  const output = error?.message ?? stdout + stderr;
  const lastLines = output.trim().split(/\r?\n/).slice(-SHOWN_LINES);
  return [`\`${command}\` failed:`, ...lastLines.map((line) => `  ${line}`)];
}
