import { isOrphaned } from '../browser/orphaned';
import { send } from '../browser/runtime-messages';
import { PORT_ACCEPTED } from './addresses';

const ORPHANED = 'Extension context invalidated.';
const ORPHAN_CHECK_MS = 250;

/** One connection to a worker of the engine. Closing it ends the worker. */
export interface Channel<Sent> {
  send(message: Sent): void;
  close(): void;
}

export interface Fault {
  type: 'fault';
  cause: string;
  /** Nothing is amiss: the page is back from the back/forward cache, where ports do not last. */
  resumed?: boolean;
}

/**
 * The engine is usually running, so the port opens at once. If nothing accepts it, the service
 * worker starts the engine and the messages are sent again. Any other end is reported as a fault.
 * With `ready`, messages are kept until then.
 */
export function openChannel<Sent, Received>(
  name: string,
  receive: (message: Received | Fault) => void,
  ready?: Promise<void>,
): Channel<Sent> {
  let unaccepted: Sent[] | undefined = [];
  let port: chrome.runtime.Port | undefined;
  let closed = false;
  const listening = new AbortController();

  function connect(mayStart: boolean): void {
    if (closed) return;
    port = chrome.runtime.connect({ name });
    port.onMessage.addListener((message) => {
      if (message === PORT_ACCEPTED) unaccepted = undefined;
      else if (!closed) receive(message as Received);
    });
    port.onDisconnect.addListener(() => {
      const cause = chrome.runtime.lastError?.message ?? 'disconnected';
      port = undefined;
      if (!unaccepted || !mayStart) return fail(cause);
      send('start-engine')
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
      if (isOrphaned()) throw new Error(ORPHANED);
      action();
    } catch (error) {
      queueMicrotask(() => fail(error));
    }
  }

  /** What was under way when the extension went is never answered, nor refused. */
  function watchUntilAccepted(): void {
    if (closed || !unaccepted) return;
    if (isOrphaned()) fail(ORPHANED);
    else setTimeout(watchUntilAccepted, ORPHAN_CHECK_MS);
  }

  function close(): void {
    closed = true;
    if (!isOrphaned()) port?.disconnect();
    port = undefined;
  }

  function onCache(type: 'pagehide' | 'pageshow', action: () => void): void {
    addEventListener(type, (event) => event.isTrusted && event.persisted && action(), {
      signal: listening.signal,
    });
  }

  onCache('pagehide', close);
  onCache('pageshow', () => receive({ type: 'fault', cause: 'The page was left.', resumed: true }));
  if (ready) void ready.then(() => attempt(() => connect(true)));
  else attempt(() => connect(true));
  setTimeout(watchUntilAccepted, ORPHAN_CHECK_MS);
  return {
    send(message) {
      unaccepted?.push(message);
      attempt(() => port?.postMessage(message));
    },
    close() {
      listening.abort();
      close();
    },
  };
}
