import { posix, win32 } from 'node:path';

const COMMANDS = [
  'google-chrome',
  'google-chrome-stable',
  'chromium',
  'chromium-browser',
  'chrome',
  'google-chrome-beta',
  'google-chrome-unstable',
];
const LINUX_PLACES = [
  '/opt/google/chrome/chrome',
  '/usr/bin/chromium',
  '/usr/bin/chromium-browser',
  '/snap/bin/chromium',
];
const MAC_APPLICATIONS = [
  'Google Chrome',
  'Chromium',
  'Google Chrome Beta',
  'Google Chrome Dev',
  'Google Chrome Canary',
];
const WINDOWS_FOLDERS = [
  'Google\\Chrome',
  'Chromium',
  'Google\\Chrome Beta',
  'Google\\Chrome Dev',
  'Google\\Chrome SxS',
];

function windowsPlaces(env: NodeJS.ProcessEnv): string[] {
  const roots = [env.PROGRAMFILES, env['PROGRAMFILES(X86)'], env.LOCALAPPDATA];
  return roots.flatMap((root) =>
    root ? WINDOWS_FOLDERS.map((name) => win32.join(root, name, 'Application', 'chrome.exe')) : [],
  );
}

function macPlaces(env: NodeJS.ProcessEnv): string[] {
  const roots = env.HOME ? ['/', env.HOME] : ['/'];
  return roots.flatMap((root) =>
    MAC_APPLICATIONS.map((name) =>
      posix.join(root, 'Applications', `${name}.app`, 'Contents/MacOS', name),
    ),
  );
}

function placesOnPath(platform: NodeJS.Platform, env: NodeJS.ProcessEnv): string[] {
  const [path, suffix] = platform === 'win32' ? [win32, '.exe'] : [posix, ''];
  const folders = (env.PATH ?? '').split(path.delimiter).filter(Boolean);
  return folders.flatMap((folder) => COMMANDS.map((name) => path.join(folder, name + suffix)));
}

/** Every path where Chrome or Chromium may be, best first: PATH, then the installers' folders. */
export function browserPlaces(platform: NodeJS.Platform, env: NodeJS.ProcessEnv): string[] {
  const onPath = placesOnPath(platform, env);
  if (platform === 'win32') return [...onPath, ...windowsPlaces(env)];
  if (platform === 'darwin') return [...onPath, ...macPlaces(env)];
  return [...onPath, ...LINUX_PLACES];
}
