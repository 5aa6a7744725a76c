import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import puppeteer, { type Browser, type LaunchOptions } from 'puppeteer-core';
import { UsageError } from './errors';
import { copyExtension } from './extension-copy';
import { findBrowser } from './find-browser';
import { closeWelcome, opensWelcome } from './welcome-tab';

export const BUILT_EXTENSION = fileURLToPath(new URL('../../.output/chrome-mv3', import.meta.url));

/** Keeps the browser from calling home; pages still reach the network. */
const QUIET_ARGUMENTS = [
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-domain-reliability',
  '--disable-sync',
  '--no-default-browser-check',
  '--no-pings',
  '--disable-features=AutofillServerCommunication,NetworkTimeServiceQuerying',
];

export interface BrowserOptions extends LaunchOptions {
  /** The folder of an unpacked extension. Defaults to a copy of this project's build. */
  extension?: string;
  /** Leaves open the first-run page, which is otherwise closed before the launch resolves. */
  keepWelcome?: boolean;
}

export interface LaunchedBrowser {
  browser: Browser;
  extensionId: string;
  /** The folder that was loaded, on which the id depends. */
  extensionFolder: string;
}

/** Chrome refuses to start as root with its sandbox on. Everyone else keeps it. */
function sandboxArguments(): string[] {
  return process.getuid?.() === 0 ? ['--no-sandbox'] : [];
}

/** Starts a browser on a throwaway profile, with one extension installed. */
export async function launchBrowser(options: BrowserOptions = {}): Promise<LaunchedBrowser> {
  const { extension = BUILT_EXTENSION, keepWelcome, args = [], ...launchOptions } = options;
  if (!existsSync(join(extension, 'manifest.json'))) {
    const advice = extension === BUILT_EXTENSION ? ' Run `npm run build` first.' : '';
    throw new UsageError(`${extension} has no manifest.json.${advice}`);
  }
  const browser = await puppeteer.launch({
    ...launchOptions,
    executablePath: launchOptions.executablePath ?? findBrowser(),
    // Branded Chrome ignores --load-extension, and installs extensions only over a pipe.
    pipe: true,
    enableExtensions: true,
    args: [...QUIET_ARGUMENTS, ...sandboxArguments(), ...args],
  });
  try {
    const copy = options.extension ? undefined : copyExtension(extension);
    if (copy) browser.process()?.once('exit', copy.remove);
    const extensionFolder = copy?.folder ?? extension;
    const extensionId = await browser.installExtension(extensionFolder);
    if (!keepWelcome && opensWelcome(extension)) await closeWelcome(browser, extensionId);
    return { browser, extensionId, extensionFolder };
  } catch (error) {
    await browser.close();
    throw error;
  }
}
