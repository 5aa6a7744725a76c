/**
 * Where JavaScript is blocked for a site, Chrome runs no timer, not even a content script's. It does
 * run the scheduler's tasks, so these take the timers' place, in the extension's own world alone.
 */
export function replaceBlockedTimers(): void {
  const pending = new Set<number>();
  let lastId = 0;

  function schedule(id: number, run: () => void, delay: number, repeats: boolean): number {
    pending.add(id);
    const task = (): void => {
      if (!pending.delete(id)) return;
      if (repeats) schedule(id, run, delay, repeats);
      run();
    };
    void scheduler.postTask(task, { delay: Math.max(delay, 0) || 0 });
    return id;
  }

  const cancel = (id: number): void => void pending.delete(id);
  Object.assign(globalThis, {
    setTimeout: (run: () => void, delay = 0) => schedule(++lastId, run, delay, false),
    setInterval: (run: () => void, delay = 0) => schedule(++lastId, run, delay, true),
    clearTimeout: cancel,
    clearInterval: cancel,
  });
}
