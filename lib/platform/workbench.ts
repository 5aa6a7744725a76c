import { browser, type Runtime, type Tabs } from './browser';

export interface Handover {
  body: Blob;
  name: string;
  /** The body is JSON, and goes to the left side of Compare mode. */
  compare?: boolean;
}

type Request =
  { type: 'open-workbench'; handover: Handover } | { type: 'claim-handover'; ticket: string };

const PAGE = '/workbench.html';
const TICKET_PREFIX = '#handover=';
/** A document whose tab was closed before it loaded is let go after this long. */
const UNCLAIMED_MS = 60_000;

/** In the service worker: the documents whose tabs are still loading, by ticket. */
const waiting = new Map<string, Handover>();

/**
 * Opens a workbench tab on a document, from a content script, an extension page or the service
 * worker. The bytes travel in memory: the address holds only a ticket, which works once.
 */
export async function openInWorkbench({ body, name, compare }: Handover): Promise<void> {
  const handover = { body, name, compare };
  // The service worker does not hear its own messages.
  if ('ServiceWorkerGlobalScope' in globalThis) return openTab(handover);
  await browser.runtime.sendMessage({ type: 'open-workbench', handover } satisfies Request);
}

/** Opens a workbench tab with no document. For extension pages and the service worker. */
export async function openWorkbench(): Promise<void> {
  await browser.tabs.create({ url: browser.runtime.getURL(PAGE) });
}

/** For the service worker. */
export function openWorkbenchOnRequest(): void {
  browser.runtime.onMessage.addListener((message: unknown, sender: Runtime.MessageSender) => {
    const request = message as Request | null;
    if (request?.type === 'open-workbench') return openTab(request.handover, sender.tab);
    if (request?.type !== 'claim-handover') return undefined;
    if (!sender.url?.startsWith(browser.runtime.getURL(PAGE))) return undefined;
    const handover = waiting.get(request.ticket);
    waiting.delete(request.ticket);
    return Promise.resolve(handover ?? null);
  });
}

export function hasTicket(fragment: string): boolean {
  return fragment.startsWith(TICKET_PREFIX);
}

/** For the workbench: the document that its address has a ticket for, if that is still good. */
export async function claimHandover(fragment: string): Promise<Handover | undefined> {
  const ticket = fragment.slice(TICKET_PREFIX.length);
  const request: Request = { type: 'claim-handover', ticket };
  return (await browser.runtime.sendMessage<Request, Handover | null>(request)) ?? undefined;
}

async function openTab(handover: Handover, opener?: Tabs.Tab): Promise<void> {
  const ticket = crypto.randomUUID();
  waiting.set(ticket, handover);
  setTimeout(() => waiting.delete(ticket), UNCLAIMED_MS);
  const url = browser.runtime.getURL(PAGE) + TICKET_PREFIX + ticket;
  const beside = opener &&
    opener.index >= 0 && { windowId: opener.windowId, index: opener.index + 1 };
  // An app's or a popup's window takes no more tabs.
  if (beside)
    await browser.tabs.create({ url, ...beside }).catch(() => browser.tabs.create({ url }));
  else await browser.tabs.create({ url });
}
