import { expect, onTestFinished, test, vi } from 'vitest';
import { replaceBlockedTimers } from '@/lib/capture/blocked-timers';

test('runs a timeout once and an interval again, until each is cleared', () => {
  const tasks = [];
  for (const name of ['setTimeout', 'setInterval', 'clearTimeout', 'clearInterval']) {
    vi.stubGlobal(name, undefined);
  }
  vi.stubGlobal('scheduler', { postTask: (task, { delay }) => tasks.push({ task, delay }) });
  onTestFinished(() => void vi.unstubAllGlobals());
  replaceBlockedTimers();

  const runs = [];
  const runTasks = () => tasks.splice(0).forEach(({ task }) => task());
  setTimeout(() => runs.push('once'), -1);
  clearTimeout(setTimeout(() => runs.push('cleared'), 5));
  const interval = setInterval(() => runs.push('again'), 10);
  expect(tasks.map(({ delay }) => delay)).toEqual([0, 5, 10]);
  runTasks();
  runTasks();
  clearInterval(interval);
  runTasks();
  expect(runs).toEqual(['once', 'again', 'again']);
  expect(tasks).toEqual([]);
});
