import type { Cursor, Node } from '../document/cursor/cursor';

/** Long work, which yields how far it is, from 0 to 1, wherever it may be paused. */
export type Pass<Result = void> = Generator<number, Result>;

/** How long a job works on a pass before it answers other questions. */
export const STEP_MS = 30;
/** A pass may be paused about once in this many bytes. */
const PAUSE_SPACING = 1 << 20;

/** Tells a pass through one value when to yield, and how far it is. */
export class Milestones {
  readonly #start: number;
  readonly #size: number;
  #next: number;

  constructor(cursor: Cursor, node: Node) {
    this.#start = Math.max(node, 0);
    this.#size = cursor.endOf(node) - this.#start;
    this.#next = this.#start + PAUSE_SPACING;
  }

  isDue(node: Node): boolean {
    return node >= this.#next;
  }

  pass(node: Node): number {
    this.#next = node + PAUSE_SPACING;
    return (node - this.#start) / this.#size;
  }
}

/** A pass that is made a while at a time, so that its owner can answer questions in between. */
export class Resumable<Result> {
  /** It is 1 only once the pass has ended. */
  progress = 0;
  readonly #pass: Pass<Result>;
  #ending: { result: Result } | undefined;

  constructor(pass: Pass<Result>) {
    this.#pass = pass;
  }

  /** Goes on until the pass ends, or pauses after so many milliseconds. Gives the progress. */
  advance(duration: number): number {
    const deadline = performance.now() + duration;
    while (!this.#ending) {
      const step = this.#pass.next();
      if (step.done) this.#ending = { result: step.value };
      this.progress = step.done ? 1 : step.value;
      if (performance.now() >= deadline) break;
    }
    return this.progress;
  }

  finish(): Result {
    this.advance(Infinity);
    return this.#ending!.result;
  }
}

export function complete<Result>(pass: Pass<Result>, report?: (progress: number) => void): Result {
  for (let step = pass.next(); ; step = pass.next()) {
    if (step.done) return step.value;
    report?.(step.value);
  }
}
