import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { parseArgs, type ParseArgsConfig } from 'node:util';
import { UsageError } from './errors';

/** npm runs scripts in the project's folder, and notes in INIT_CWD where it was called. */
export function callerFolder(): string {
  return process.env.INIT_CWD ?? process.cwd();
}

/** Parses the command line; a mistake is reported together with the usage text. */
export function parseArguments<Config extends ParseArgsConfig>(
  config: Config,
  usage: string,
): ReturnType<typeof parseArgs<Config>> {
  try {
    return parseArgs(config);
  } catch (error) {
    throw new UsageError(`${(error as Error).message}\n\n${usage}`);
  }
}

/** The address of a URL or a file. A file that exists wins over any other reading. */
export function addressOf(target: string, folder: string = callerFolder()): string {
  const path = resolve(folder, target);
  if (existsSync(path)) return pathToFileURL(path).href;
  const isLocal = /^(localhost|127\.0\.0\.1|\[::1\])([:/]|$)/.test(target);
  const url = isLocal ? `http://${target}` : target;
  if (/^(https?|file):\/\//i.test(url) && URL.canParse(url)) return new URL(url).href;
  throw new UsageError(`There is no file ${path}, and "${target}" is not an http(s) or file URL.`);
}
