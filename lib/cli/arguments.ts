import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { parseArgs, type ParseArgsConfig } from 'node:util';
import { ArgumentError, UsageError } from './errors';
import { printable } from './terminal';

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
    const { code, message } = error as NodeJS.ErrnoException;
    // Node goes on with advice about `--`, over several lines.
    const cause = code?.endsWith('UNKNOWN_OPTION')
      ? message.replace(/ To specify.*/s, '')
      : message;
    throw new ArgumentError(`${printable(cause.replaceAll('\n', ' '))}\n\n${usage}`);
  }
}

export function wholeNumber(option: string, text: string, most: number): number {
  if (/^\d+$/.test(text) && Number(text) <= most) return Number(text);
  throw new ArgumentError(
    `--${option} takes a whole number from 0 to ${most}, not "${printable(text)}".`,
  );
}

export function oneOf<Choice extends string>(
  option: string,
  text: string,
  choices: readonly Choice[],
): Choice {
  const choice = choices.find((it) => it === text.toLowerCase());
  if (choice) return choice;
  throw new ArgumentError(
    `--${option} takes one of ${choices.join(', ')}; not "${printable(text)}".`,
  );
}

/** The address of a URL or a file. A file that exists wins over any other reading. */
export function addressOf(target: string, folder: string = callerFolder()): string {
  const path = resolve(folder, target);
  if (existsSync(path)) return pathToFileURL(path).href;
  const isLocal = /^(localhost|127\.0\.0\.1|\[::1\])([:/]|$)/.test(target);
  const url = isLocal ? `http://${target}` : target;
  if (/^(https?|file):\/\//i.test(url) && URL.canParse(url)) return new URL(url).href;
  throw new UsageError(
    printable(`There is no file ${path}, and "${target}" is not an http(s) or file URL.`),
  );
}
