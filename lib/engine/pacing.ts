import type { Work } from '../document/source';

const TURN_MS = 6;

/** Lets waiting messages through. Unlike a timer, a message to oneself is never throttled. */
export function pause(): Promise<void> {
  const { port1, port2 } = new MessageChannel();
  return new Promise((resolve) => {
    port1.onmessage = (): void => resolve(port1.close());
    port2.postMessage(undefined);
  });
}

/** Runs long work in short turns, so that requests for rows are answered meanwhile. */
export async function inTurns<Result>(work: Work<Result>, onTurn?: () => void): Promise<Result> {
  let deadline = performance.now() + TURN_MS;
  for (let step = work.next(); ; step = work.next()) {
    if (step.done) return step.value;
    if (performance.now() < deadline) continue;
    onTurn?.();
    await pause();
    deadline = performance.now() + TURN_MS;
  }
}
