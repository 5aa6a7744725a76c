import { LogSieve, type Known, type LogEntry, type OpenEntry } from './log-sieve';

/** A worker that DevTools has not answered by now never will be. */
const PATIENCE_MS = 10_000;

/**
 * Asks DevTools what is open. `getHAR` answers with the whole log, and unpacking 10,000 entries
 * stops this thread, which the panel shares, for about 300 ms. So a worker asks, through a port like
 * the one behind `chrome.devtools`. That port is not documented: if it gives no log, `getHAR` is used.
 */
export class LogReader {
  #worker: Worker | undefined;
  #hasAnswered = false;
  /** Set once the worker has been given up. */
  #sieve: LogSieve | undefined;

  /** One question at a time. The answer is undefined while DevTools refuses its log. */
  async read(known: Known): Promise<OpenEntry[] | undefined> {
    if (!this.#sieve) {
      const open = await this.#askWorker(known);
      this.#hasAnswered ||= open !== undefined;
      if (this.#hasAnswered) return open;
      this.#worker?.terminate();
      this.#sieve = new LogSieve();
    }
    const entries = await readWholeLog();
    return entries && this.#sieve.sift(entries, known);
  }

  #askWorker(known: Known): Promise<OpenEntry[] | undefined> {
    const ports = this.#worker ? [] : [connectToDevTools()];
    this.#worker ??= new Worker(new URL('./log-worker.ts', import.meta.url), { type: 'module' });
    const { promise, resolve } = Promise.withResolvers<OpenEntry[] | undefined>();
    this.#worker.onmessage = ({ data }): void => resolve(data);
    this.#worker.onerror = (): void => resolve(undefined);
    if (!this.#hasAnswered) setTimeout(() => resolve(undefined), PATIENCE_MS);
    this.#worker.postMessage(known, ports);
    return promise;
  }
}

export function readWholeLog(): Promise<LogEntry[] | undefined> {
  return new Promise((resolve) => chrome.devtools.network.getHAR((log) => resolve(log?.entries)));
}

/** DevTools checks what is asked on this port as it does any call, by the extension's origin. */
function connectToDevTools(): MessagePort {
  const { port1, port2 } = new MessageChannel();
  parent.postMessage('registerExtension', '*', [port2]);
  return port1;
}
