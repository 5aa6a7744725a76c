import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { setTimeout as delay } from 'node:timers/promises';
import type { Browser } from 'puppeteer-core';

/** What `memoryOf` adds up on this system. */
export const MEMORY_MEASURE =
  process.platform === 'linux'
    ? 'proportional set size'
    : 'resident size, which counts shared pages once for each process';

/** How long a tab is left alone, for Chrome to collect its garbage unasked. */
export const SETTLE_TIME = 20_000;
/** A browser with no work has only to finish starting or ending processes. */
const IDLE_TIME = 3000;

interface Process {
  id: number;
  parent: number;
  bytes(): number;
}

/** Empty for a process that has ended since it was listed. */
function readProcessFile(id: number, name: string): string {
  try {
    return readFileSync(`/proc/${id}/${name}`, 'utf8');
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    if (code === 'ENOENT' || code === 'ESRCH') return '';
    throw error;
  }
}

function field(text: string, name: string): number {
  return Number(new RegExp(`^${name}:\\s*(\\d+)`, 'm').exec(text)?.[1] ?? 0);
}

function linuxProcesses(): Process[] {
  const ids = readdirSync('/proc').map(Number).filter(Number.isInteger);
  return ids.map((id) => ({
    id,
    parent: field(readProcessFile(id, 'status'), 'PPid'),
    bytes: () => field(readProcessFile(id, 'smaps_rollup'), 'Pss') * 1024,
  }));
}

/** Reads a command's lines of process id, parent id and size. */
function listedProcesses(command: string, args: string[], unit: number): Process[] {
  const lines = execFileSync(command, args, { encoding: 'utf8' }).trim().split('\n');
  return lines.map((line) => {
    const [id, parent, size] = line.trim().split(/\s+/).map(Number);
    return { id: id!, parent: parent!, bytes: () => size! * unit };
  });
}

function allProcesses(): Process[] {
  if (process.platform === 'linux') return linuxProcesses();
  if (process.platform !== 'win32') return listedProcesses('ps', ['-Ao', 'pid=,ppid=,rss='], 1024);
  const query =
    "Get-CimInstance Win32_Process | % { '{0} {1} {2}' -f $_.ProcessId, $_.ParentProcessId, $_.WorkingSetSize }";
  return listedProcesses('powershell', ['-NoProfile', '-Command', query], 1);
}

/** The bytes held by a launched browser and every process under it, as `MEMORY_MEASURE` says. */
export function memoryOf(browser: Browser): number {
  const processes = allProcesses();
  const family = new Set(processes.filter(({ id }) => id === browser.process()?.pid));
  if (family.size === 0) throw new Error('The browser has no process to measure.');
  // A set's iterator also visits what is added on the way.
  for (const member of family) {
    for (const each of processes) if (each.parent === member.id) family.add(each);
  }
  return [...family].reduce((sum, member) => sum + member.bytes(), 0);
}

export async function idleMemoryOf(browser: Browser): Promise<number> {
  await delay(IDLE_TIME);
  return memoryOf(browser);
}
