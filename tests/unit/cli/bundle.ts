import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll } from 'vitest';
import { bundleCli } from '@/scripts/bundle-cli';
import { ROOT } from '@/scripts/setup/processes.js';

/** A fresh bundle of the command line for one test file. It runs in the bundle's own folder. */
export async function useCli() {
  mkdirSync(join(ROOT, '.output'), { recursive: true });
  const folder = mkdtempSync(join(ROOT, '.output', 'cli-test-'));
  afterAll(() => rmSync(folder, { recursive: true }));
  const command = await bundleCli(folder);

  function start(...args: string[]) {
    const child = spawn(process.execPath, [command, ...args], { cwd: folder });
    const seen = { stdout: '', stderr: '' };
    child.stdout.setEncoding('utf8').on('data', (text) => (seen.stdout += text));
    child.stderr.setEncoding('utf8').on('data', (text) => (seen.stderr += text));
    // The command may end before it has read everything.
    child.stdin.on('error', () => {});
    const ended = once(child, 'close').then(([status]) => ({ status, ...seen }));
    return { child, seen, ended };
  }

  function run(args: string[], input: string | Uint8Array = '') {
    const { child, ended } = start(...args);
    child.stdin.end(input);
    return ended;
  }

  function file(name: string, content: string | Uint8Array) {
    writeFileSync(join(folder, name), content);
    return name;
  }

  return { command, start, run, file };
}
