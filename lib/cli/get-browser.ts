import { browserCache, downloadBrowser, hasDownloadForPlatform } from './download-browser';
import { UsageError } from './errors';
import {
  BROWSER_NEEDED,
  findBrowser,
  installAdvice,
  objectionTo,
  searchForBrowser,
} from './find-browser';
import { installCommands, runInstallCommand, thisSystem, type System } from './package-manager';
import { confirm, warn } from './terminal';

/** What getting a browser depends on. Tests put stand-ins here. */
export interface Surroundings {
  system: System;
  /** Where an installed browser may be, if not in the usual places. */
  installPlaces?: string[];
  confirm(question: string): Promise<boolean>;
  say(line: string): void;
}

/**
 * `always` asks before any download or installation. `before-sudo` downloads at once, and asks
 * before an installation unless the user is root.
 */
type Asking = 'always' | 'before-sudo';

/**
 * The path of a browser: one that is here already, else Chrome for Testing, downloaded into a
 * cache, else one from the system's package manager. A wrong CHROME_PATH is only reported.
 */
export async function getBrowser(
  asking: Asking,
  around: Surroundings = { system: thisSystem(), confirm, say: warn },
): Promise<string> {
  const { env } = around.system;
  if (env.CHROME_PATH) return findBrowser(env);
  const { path, objections } = searchForBrowser(env, around.installPlaces);
  if (path) return path;

  [BROWSER_NEEDED, ...objections].forEach((line) => around.say(line));
  const got = (await tryDownload(asking, around)) ?? (await tryPackageManager(asking, around));
  if (!got) throw new UsageError(`\nThere is still no browser.\n${installAdvice()}`);
  return got;
}

async function tryDownload(asking: Asking, around: Surroundings): Promise<string | undefined> {
  if (!hasDownloadForPlatform()) return undefined;
  const { env } = around.system;
  const what = `Chrome for Testing into ${browserCache(env)}`;
  if (asking === 'always' && !(await around.confirm(`Download ${what}?`))) return undefined;
  around.say(`Downloading ${what}...`);
  try {
    const path = await downloadBrowser(env);
    // A bare Linux lacks the libraries that Chrome needs. A package manager brings them along.
    const objection = objectionTo(path);
    if (objection === undefined) return path;
    around.say(objection);
  } catch (error) {
    // The library puts the cause after a heading and the name of its own class.
    const cause = (error as Error).message.replace(/^[^]*DefaultProvider: /, '');
    around.say(`The download failed: ${cause || 'the server cannot be reached'}`);
  }
  return undefined;
}

async function tryPackageManager(
  asking: Asking,
  around: Surroundings,
): Promise<string | undefined> {
  const { system } = around;
  const commands = installCommands(system);
  if (!commands) return undefined;
  const asks = asking === 'always' || !system.isRoot;
  const question = `Install a browser with \`${commands.join('; ')}\`?`;
  if (asks && !(await around.confirm(question))) return undefined;
  // One broken source fails `apt-get update`, and the installation may still succeed.
  for (const command of commands) {
    around.say(`Running \`${command}\`...`);
    runInstallCommand(command, system.env).forEach((line) => around.say(line));
  }
  const { path, objections } = searchForBrowser(system.env, around.installPlaces);
  objections.forEach((line) => around.say(line));
  return path;
}
