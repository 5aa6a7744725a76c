import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';

const COMMAND = join(import.meta.dirname, '../../.output/cli/json-loupe.js');
/** Loaded before the command, to have the process tell its own peak resident size, in kB. */
const TELL_PEAK = `data:text/javascript,process.on('exit',()=>console.error(process.resourceUsage().maxRSS))`;

/** Runs a program into a pipe. Gives milliseconds, and what it wrote on standard error. */
export async function timeProgram(
  program: string,
  args: string[],
  onOutput: (chunk: Buffer) => void,
): Promise<{ time: number; errors: string }> {
  const start = performance.now();
  const child = spawn(program, args);
  let errors = '';
  child.stdout.on('data', onOutput);
  child.stderr.on('data', (chunk: Buffer) => (errors += chunk));
  const [status] = await once(child, 'close');
  if (status !== 0) throw new Error(`The command failed: ${errors}`);
  return { time: performance.now() - start, errors };
}

/** Runs `json-loupe` into a pipe. Gives milliseconds, and the peak memory in bytes. */
export async function timeCommand(
  args: string[],
  onOutput: (chunk: Buffer) => void,
): Promise<{ time: number; peak: number }> {
  const all = ['--import', TELL_PEAK, COMMAND, ...args];
  const { time, errors } = await timeProgram(process.execPath, all, onOutput);
  return { time, peak: Number(errors.trim().split('\n').at(-1)) * 1024 };
}
