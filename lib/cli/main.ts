#!/usr/bin/env node
import { version } from '../../package.json';
import { ArgumentError, InputError, UsageError } from './errors';
import { print, printable, warn } from './terminal';

const USAGE = `Usage: json-loupe COMMAND [OPTIONS]

  open [URL|FILE]    start a browser with the JSON Loupe extension
  format [FILE]      write a file or standard input, in any supported format, as JSON
  query ... [FILE]   run JSONPath, jq or JMESPath on a file or standard input
  validate FILE...   check for strict JSON, and optionally against a JSON Schema
  serve [--port N]   format JSON over HTTP, on loopback

  -h, --help         this text, or after a command, its options
  -v, --version      the version

The exit status is 0 for success, 1 for bad input and 2 for bad usage.`;

/** Each is loaded only when it is run. */
const COMMANDS = new Map<string, () => Promise<{ run(args: string[]): Promise<void> }>>([
  ['open', () => import('./commands/open')],
  ['format', () => import('./commands/format')],
  ['query', () => import('./commands/query')],
  ['validate', () => import('./commands/validate')],
  ['serve', () => import('./commands/serve')],
]);

async function main([name, ...args]: string[]): Promise<void> {
  if (name === undefined) throw new ArgumentError(USAGE);
  if (name === '--version' || name === '-v') return print(version);
  if (name === 'help' && args[0]) return main([args[0], '--help']);
  if (name === '--help' || name === '-h' || name === 'help') return print(USAGE);
  const load = COMMANDS.get(name);
  if (!load) throw new ArgumentError(`There is no command "${printable(name)}".\n\n${USAGE}`);
  await (await load()).run(args);
}

try {
  await main(process.argv.slice(2));
} catch (error) {
  if (error instanceof InputError) error.report.forEach(warn);
  else if (error instanceof UsageError) console.error(error.message);
  else throw error;
  // A pipe that is still open would keep the process waiting.
  process.stderr.write('', () => process.exit(error instanceof ArgumentError ? 2 : 1));
}
