import { spawn } from 'node:child_process';
import { once } from 'node:events';

/** Starts `serve` on a free port of loopback. */
export async function startServer(command: string) {
  const child = spawn(process.execPath, [command, 'serve', '--port', '0'], {
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  const [line] = await once(child.stdout, 'data');
  return { origin: /http:\S+/.exec(String(line))![0], stop: () => child.kill() };
}
