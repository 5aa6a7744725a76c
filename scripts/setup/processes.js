import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const ROOT = fileURLToPath(new URL('../..', import.meta.url));

/**
 * Runs a program in the project's folder. If it fails, this process ends with the same status.
 *
 * @param {string} program
 * @param {string[]} args
 * @param {import('node:child_process').SpawnOptions} [options]
 * @returns {Promise<void>}
 */
async function run(program, args, options) {
  const child = spawn(program, args, { cwd: ROOT, stdio: 'inherit', ...options });
  const stop = () => child.kill();
  process.on('SIGTERM', stop).on('SIGINT', stop);
  const [status] = await once(child, 'exit');
  process.off('SIGTERM', stop).off('SIGINT', stop);
  if (status !== 0) process.exit(status ?? 1);
}

/**
 * @param {string} command Fixed words only: they pass through a shell, which npm.cmd needs.
 * @returns {Promise<void>}
 */
export function runNpm(command) {
  return run(`npm ${command}`, [], { shell: true });
}

/**
 * Runs a dependency's command through Node itself, so that no shell touches the arguments.
 *
 * @param {string} packageName
 * @param {string} command
 * @param {string[]} args
 * @returns {Promise<void>}
 */
export function runTool(packageName, command, args) {
  const folder = join(ROOT, 'node_modules', packageName);
  const { bin } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
  return run(process.execPath, [join(folder, bin[command]), ...args]);
}

/**
 * @param {string} script A TypeScript file, relative to the project's folder.
 * @param {string[]} args
 * @returns {Promise<void>}
 */
export function runScript(script, args) {
  return run(process.execPath, ['--import', 'tsx', script, ...args]);
}
