import { browser, type Runtime } from '../platform/browser';
import { ENGINE_PORT } from './addresses';
import type { FromEngine } from './protocol';

/** Starting the next spare worker waits this long, to leave the cores to the first rows. */
const SPARE_DELAY_MS = 500;

/**
 * Gives each port a worker of its own, for as long as the port is open. So a document is reachable
 * only through the port that opened it, a slow one stalls no other, and closing it frees its memory.
 */
export function serveDocuments(): void {
  const indexer = WebAssembly.compileStreaming(fetch('/indexer.wasm'));
  let spare: Promise<Worker> | undefined = startWorker(indexer);

  browser.runtime.onConnect.addListener((port) => {
    if (port.name !== ENGINE_PORT) return;
    relay(port, spare ?? startWorker(indexer));
    spare = undefined;
    setTimeout(() => (spare ??= startWorker(indexer)), SPARE_DELAY_MS);
  });
}

async function startWorker(indexer: Promise<WebAssembly.Module>): Promise<Worker> {
  const worker = new Worker(new URL('./document-worker.ts', import.meta.url), { type: 'module' });
  worker.postMessage(await indexer);
  return worker;
}

function relay(port: Runtime.Port, starting: Promise<Worker>): void {
  let open = true;
  const send = (message: FromEngine): void => {
    if (open) port.postMessage(message);
  };
  const ready = starting.then(
    (worker) => {
      worker.onmessage = (event: MessageEvent<FromEngine>): void => send(event.data);
      worker.onerror = (event): void => send({ type: 'fault', cause: event.message });
      return worker;
    },
    (error: Error) => send({ type: 'fault', cause: error.message }),
  );
  port.onMessage.addListener(
    (message) => void ready.then((worker) => worker?.postMessage(message)),
  );
  port.onDisconnect.addListener(() => {
    open = false;
    void ready.then((worker) => worker?.terminate());
  });
}
