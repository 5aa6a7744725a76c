import { once } from 'node:events';
import { Worker } from 'node:worker_threads';
import type { Reply } from './reply';

const MAX_WORKERS = 8;

/** Gives each request a thread to itself, so that a slow one stalls no other. */
export class Pool {
  readonly #script: URL;
  readonly #idle: Worker[] = [];
  readonly #waiting: (() => void)[] = [];
  #busy = 0;

  constructor(script: URL) {
    this.#script = script;
  }

  async answer(body: Uint8Array): Promise<Reply> {
    if (this.#busy < MAX_WORKERS) this.#busy++;
    else await new Promise<void>((resolve) => this.#waiting.push(resolve));
    try {
      const worker = this.#idle.pop() ?? new Worker(this.#script);
      worker.postMessage(body);
      // A fault ends the worker and rejects this, so only sound workers are used again.
      const [reply] = await once(worker, 'message');
      this.#idle.push(worker);
      return reply;
    } finally {
      const next = this.#waiting.shift();
      if (next) next();
      else this.#busy--;
    }
  }
}
