import { browser } from '../browser/api';
import { collectGarbageSoon, postponeCollection } from '../browser/garbage';
import { DOCUMENT_PORT, JOB_PORT, PORT_ACCEPTED } from './addresses';
import type { FeedRequest } from './feed';
import { IdleTimer } from './idle-timer';
import type { JobName, ToJob } from './jobs/registry';
import { watchLifeline } from './lifeline';
import { sweepSpoolsSoon } from './spool';

/** Starting the next spare worker waits this long, to leave the cores to the work at hand. */
const SPARE_DELAY_MS = 500;
/** Long enough that someone who is working with JSON keeps meeting a warm engine. */
const QUIET_MS = 5 * 60_000;
/** These make requests with the extension's reach, which is wider than a web page's. */
const PRIVILEGED_JOBS: JobName[] = ['fetchSchema'];

/**
 * Gives each port a worker of its own, for as long as the port is open. So a document is reachable
 * only through the port that opened it, a slow one stalls no other, and closing it frees its memory.
 * The offscreen document closes itself once nothing has held the returned timer for a while.
 */
export function serveEngine(): IdleTimer {
  const indexer = WebAssembly.compileStreaming(fetch('/indexer.wasm'));
  const documents = new WorkerSupply(() => startDocumentWorker(indexer));
  const supplies = new Map([
    [DOCUMENT_PORT, documents],
    [JOB_PORT, new WorkerSupply(startJobWorker)],
  ]);
  const feeders = new WorkerSupply(startFeedWorker);
  documents.keepSpare();
  sweepSpoolsSoon();

  let closing = false;
  const idle = new IdleTimer(QUIET_MS, () => {
    closing = true;
    window.close();
  });

  browser.runtime.onConnect.addListener((port) => {
    const supply = supplies.get(port.name);
    // A port that is left unaccepted ends with this document, and its owner then starts the next.
    if (!supply || closing) return;
    port.onDisconnect.addListener(idle.hold());
    postponeCollection();
    relay(port, supply.take(), feeders);
    if (supply === documents) return documents.keepSpareSoon();
    // It starts while the job does, and if that needs none, it is left for the next.
    feeders.keepSpare();
    // A job may have both cores for as long as it runs.
    port.onDisconnect.addListener(() => [supply, feeders].forEach((it) => it.keepSpareSoon()));
  });
  return idle;
}

/** Can keep one worker started, so that the next port does not wait for one. */
class WorkerSupply {
  readonly #start: () => Promise<Worker>;
  #spare: Promise<Worker> | undefined;

  constructor(start: () => Promise<Worker>) {
    this.#start = start;
  }

  keepSpare(): void {
    if (this.#spare) return;
    const spare = (this.#spare = this.#start());
    const discard = (): void => {
      if (this.#spare === spare) this.#spare = undefined;
    };
    spare.then((worker) => worker.addEventListener('error', discard), discard);
  }

  keepSpareSoon(): void {
    setTimeout(() => this.keepSpare(), SPARE_DELAY_MS);
  }

  take(): Promise<Worker> {
    const worker = this.#spare ?? this.#start();
    this.#spare = undefined;
    return worker;
  }
}

async function startDocumentWorker(indexer: Promise<WebAssembly.Module>): Promise<Worker> {
  const worker = new Worker(new URL('./document-worker.ts', import.meta.url), { type: 'module' });
  watchLifeline(worker).postMessage(await indexer);
  return worker;
}

async function startJobWorker(): Promise<Worker> {
  return watchLifeline(
    new Worker(new URL('./jobs/worker.ts', import.meta.url), { type: 'module' }),
  );
}

async function startFeedWorker(): Promise<Worker> {
  return watchLifeline(
    new Worker(new URL('./feed-worker.ts', import.meta.url), { type: 'module' }),
  );
}

/** Chrome's record of the sender, which a web page cannot forge, tells whose port it is. */
function isAllowed(message: Partial<ToJob> | undefined, { sender }: chrome.runtime.Port): boolean {
  // The worker looks the name up as a key, which would make a string of anything.
  const isPrivileged = PRIVILEGED_JOBS.some((name) => name === String(message?.name));
  return !isPrivileged || sender?.origin === location.origin;
}

function relay(port: chrome.runtime.Port, starting: Promise<Worker>, feeders: WorkerSupply): void {
  let open = true;
  let feeder: Promise<Worker | void> | undefined;
  const send = (message: unknown): void => {
    if (open) port.postMessage(message);
  };
  const fail = ({ message }: { message: string }): void => send({ type: 'fault', cause: message });
  const watched = (worker: Worker): Worker => {
    worker.onerror = fail;
    return worker;
  };
  const feed = (request: FeedRequest): void => {
    feeder ??= feeders.take().then(watched, fail);
    void feeder.then((worker) => worker?.postMessage(request));
  };
  const ready = starting.then((worker) => {
    worker.onmessage = ({ data }): void => {
      if (data.type !== 'feed') send(data);
      else if (open) feed(data);
    };
    return watched(worker);
  }, fail);
  port.onMessage.addListener((message) => {
    if (isAllowed(message, port)) void ready.then((worker) => worker?.postMessage(message));
    else fail({ message: 'Only an extension page may start this job.' });
  });
  port.onDisconnect.addListener(() => {
    open = false;
    // The Blobs that passed through here keep their bytes until they are collected.
    collectGarbageSoon();
    sweepSpoolsSoon();
    for (const each of [ready, feeder]) void each?.then((worker) => worker?.terminate());
  });
  send(PORT_ACCEPTED);
}
