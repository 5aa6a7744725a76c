import { browser, type Runtime } from '../platform/browser';
import { PORT_ACCEPTED, START_ENGINE } from './addresses';

/** One connection to a worker of the engine. Closing it ends the worker. */
export interface Channel<Sent> {
  send(message: Sent): void;
  close(): void;
}

interface Fault {
  type: 'fault';
  cause: string;
}

/**
 * The engine is usually running, so the port opens at once. If nothing accepts it, the service
 * worker starts the engine and the messages are sent again. Any other end is reported as a fault.
 */
export function openChannel<Sent, Received>(
  name: string,
  receive: (message: Received | Fault) => void,
): Channel<Sent> {
  let unaccepted: Sent[] | undefined = [];
  let port: Runtime.Port | undefined;
  let closed = false;

  function connect(mayStart: boolean): void {
    if (closed) return;
    port = browser.runtime.connect({ name });
    port.onMessage.addListener((message) => {
      if (message === PORT_ACCEPTED) unaccepted = undefined;
      else if (!closed) receive(message as Received);
    });
    port.onDisconnect.addListener(() => {
      const cause = browser.runtime.lastError?.message ?? 'disconnected';
      port = undefined;
      if (!unaccepted || !mayStart) return fail(cause);
      browser.runtime
        .sendMessage(START_ENGINE)
        .then(() => connect(false))
        .catch(fail);
    });
    for (const message of unaccepted ?? []) port.postMessage(message);
  }

  function fail(error: unknown): void {
    const cause = error instanceof Error ? error.message : String(error);
    if (!closed) receive({ type: 'fault', cause });
  }

  function attempt(action: () => void): void {
    try {
      action();
    } catch (error) {
      queueMicrotask(() => fail(error));
    }
  }

  attempt(() => connect(true));
  return {
    send(message) {
      unaccepted?.push(message);
      attempt(() => port?.postMessage(message));
    },
    close() {
      closed = true;
      // After the extension is reloaded, the old context has no id and its ports throw.
      if (browser.runtime?.id) port?.disconnect();
    },
  };
}
