import type { Frame, Page } from 'puppeteer-core';

/** An event of Chrome's trace format. Times are in microseconds. */
export interface TraceEvent {
  name: string;
  pid: number;
  tid: number;
  ts: number;
  dur?: number;
  /** The time for which the thread had a core. */
  tdur?: number;
  args: { data?: { url?: string; message?: string } };
}

const CATEGORIES = ['-*', 'devtools.timeline', 'disabled-by-default-devtools.timeline'];
const MARK = 'bench';

/** What the main thread of the page, or of one of its frames, did during `act`, in order. */
export async function traceMainThread(
  page: Page,
  act: () => Promise<unknown>,
  frame: Frame = page.mainFrame(),
): Promise<TraceEvent[]> {
  await page.tracing.start({ categories: CATEGORIES });
  await act();
  await frame.evaluate(`console.timeStamp('${MARK}')`);
  const text = new TextDecoder().decode(await page.tracing.stop());
  const { traceEvents } = JSON.parse(text) as { traceEvents: TraceEvent[] };
  const mark = traceEvents.find(({ args }) => args.data?.message === MARK);
  if (!mark) throw new Error("The trace does not reach the page's last event.");
  return traceEvents
    .filter(({ pid, tid }) => pid === mark.pid && tid === mark.tid)
    .sort((left, right) => left.ts - right.ts);
}

/** In milliseconds. Chrome leaves the thread's time out of very short events. */
export function cpuTime({ tdur, dur }: TraceEvent): number {
  return (tdur ?? dur ?? 0) / 1000;
}

/** The CPU time of each frame: the task that commits it, and every task since the last frame. */
export function frameTimes(events: TraceEvent[]): number[] {
  const commits = events.filter(({ name }) => name === 'Commit');
  const frames: number[] = [];
  let next = 0;
  let work = 0;
  for (const task of events.filter(({ name }) => name === 'RunTask')) {
    work += cpuTime(task);
    const first = next;
    while ((commits[next]?.ts ?? Infinity) <= task.ts + (task.dur ?? 0)) next++;
    if (next === first) continue;
    frames.push(work);
    work = 0;
  }
  return frames;
}
