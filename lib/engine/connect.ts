import { browser, type Runtime } from '../platform/browser';
import { DocumentClient, type Channel } from './client';
import type { FromEngine, ToEngine } from './protocol';
import { ENGINE_PORT, START_ENGINE } from './addresses';

/** A new, empty document in the extension's engine. Works in content scripts and extension pages. */
export function openDocument(): DocumentClient {
  return new DocumentClient(connectToEngine);
}

function connectToEngine(receive: (message: FromEngine) => void): Channel {
  const waiting: ToEngine[] = [];
  let port: Runtime.Port | undefined;
  let closed = false;

  async function connect(): Promise<void> {
    await browser.runtime.sendMessage(START_ENGINE);
    if (closed) return;
    port = browser.runtime.connect({ name: ENGINE_PORT });
    port.onMessage.addListener((message) => receive(message as FromEngine));
    port.onDisconnect.addListener(() => {
      receive({ type: 'fault', cause: browser.runtime.lastError?.message ?? 'disconnected' });
    });
    for (const message of waiting.splice(0)) port.postMessage(message);
  }

  function report(error: unknown): void {
    receive({ type: 'fault', cause: error instanceof Error ? error.message : String(error) });
  }

  connect().catch(report);
  return {
    send(message) {
      try {
        if (port) port.postMessage(message);
        else waiting.push(message);
      } catch (error) {
        queueMicrotask(() => report(error));
      }
    },
    close() {
      closed = true;
      // After the extension is reloaded, the old context has no id and its ports throw.
      if (browser.runtime?.id) port?.disconnect();
    },
  };
}
