import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const ROOT = fileURLToPath(new URL('../..', import.meta.url));

/** @typedef {{ quiet?: boolean, shell?: boolean }} RunOptions */

/**
 * Runs a program in the project's folder. If it fails, this process ends with the same status.
 * The output of a quiet program is shown only if it fails.
 *
 * @param {string} program
 * @param {string[]} args
 * @param {RunOptions} [options]
 * @returns {Promise<void>}
 */
async function run(program, args, { quiet, shell } = {}) {
  const child = spawn(program, args, { cwd: ROOT, stdio: quiet ? 'pipe' : 'inherit', shell });
  /** @type {Buffer[]} */
  const output = [];
  child.stdin?.end();
  child.stdout?.on('data', (chunk) => output.push(chunk));
  child.stderr?.on('data', (chunk) => output.push(chunk));
  const stop = () => child.kill();
  process.on('SIGTERM', stop).on('SIGINT', stop);
  const [status] = await once(child, 'close');
  process.off('SIGTERM', stop).off('SIGINT', stop);
  if (status === 0) return;
  // A pipe may take the output slowly, and exiting would cut it short.
  if (quiet) await new Promise((done) => process.stderr.write(`\n${Buffer.concat(output)}`, done));
  process.exit(status ?? 1);
}

/**
 * Runs npm quietly.
 *
 * @param {string} command Fixed words only: they pass through a shell, which npm.cmd needs.
 * @returns {Promise<void>}
 */
export function runNpm(command) {
  return run(`npm ${command}`, [], { quiet: true, shell: true });
}

/**
 * Runs a dependency's command through Node itself, so that no shell touches the arguments.
 *
 * @param {string} packageName
 * @param {string} command
 * @param {string[]} args
 * @param {RunOptions} [options]
 * @returns {Promise<void>}
 */
export function runTool(packageName, command, args, options) {
  const folder = join(ROOT, 'node_modules', packageName);
  const { bin } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
  return run(process.execPath, [join(folder, bin[command]), ...args], options);
}

/**
 * @param {string} script A TypeScript file, relative to the project's folder.
 * @param {string[]} args
 * @param {RunOptions} [options]
 * @returns {Promise<void>}
 */
export function runScript(script, args, options) {
  return run(process.execPath, ['--import', 'tsx', script, ...args], options);
}
