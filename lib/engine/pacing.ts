import type { Work } from '../document/source';

const TURN_MS = 6;

/** One for all pauses: a channel holds memory until it is collected, and 5 GB take thousands. */
let channel: MessageChannel | undefined;
const paused: (() => void)[] = [];

/** Lets waiting messages through. Unlike a timer, a message to oneself is never throttled. */
export function pause(): Promise<void> {
  const { port1, port2 } = (channel ??= new MessageChannel());
  port1.onmessage ??= (): void => {
    paused.shift()?.();
    // A port that is listened to would keep Node running.
    if (paused.length === 0) port1.onmessage = null;
  };
  return new Promise((resolve) => {
    paused.push(resolve);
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
