// Runs in the pages under measurement: times an input to what it brings, and JSON.parse.

/** For each condition that was watched, the milliseconds from the input to its paint. */
export let times: Promise<number[]>;

/** The clock starts with the next key, click or text. An alert ends the wait with an error. */
export function watch(conditions: (() => unknown)[]): void {
  const listening = new AbortController();
  const start = new Promise<number>((resolve) => {
    for (const type of ['keydown', 'pointerdown', 'input']) {
      addEventListener(type, ({ timeStamp }) => resolve(timeStamp), {
        capture: true,
        signal: listening.signal,
      });
    }
  });
  times = start.then((from) => {
    listening.abort();
    return Promise.all(conditions.map(async (holds) => (await paintOf(holds)) - from));
  });
}

/** A message posted from an animation frame arrives after that frame has been painted. */
async function paintOf(holds: () => unknown): Promise<number> {
  do {
    await new Promise(requestAnimationFrame);
    const alert = document.querySelector('[role=alert]')?.textContent.trim();
    if (alert) throw new Error(alert);
  } while (!holds());
  await new Promise((resolve) => {
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = resolve;
    port2.postMessage(null);
  });
  return performance.now();
}

let text: string;

export async function load(url: string): Promise<void> {
  text = await (await fetch(url)).text();
}

/** Milliseconds to parse the text that is already in memory, and to select from its records. */
export function parse(key: string | undefined, select: (records: unknown[]) => unknown): number {
  const start = performance.now();
  const records: unknown[] = key
    ? JSON.parse(text)[key]
    : text.split('\n').flatMap((line) => (line ? [JSON.parse(line)] : []));
  select(records);
  return performance.now() - start;
}
