import type { SentRequest } from '../http/exchange';
import { browser } from './api';
import { handle, send, type Delivery, type Handover } from './runtime-messages';
import { Tickets } from './tickets';

const PAGE = '/workbench.html';
const TICKET_PREFIX = '#handover=';

const tickets = new Tickets<Delivery>();

/**
 * Opens a workbench tab on a document, from a content script, an extension page or the service
 * worker. The bytes travel in memory: the address holds only a ticket, which works once.
 */
export function openInWorkbench({ body, name, compare, validation }: Handover): Promise<void> {
  return deliver({ body, name, compare, validation });
}

/** Opens a workbench tab with the request in its editor. Nothing is sent until Send is pressed. */
export function editInWorkbench(request: SentRequest): Promise<void> {
  return deliver({ request });
}

async function deliver(handover: Delivery): Promise<void> {
  // The service worker does not hear its own messages.
  if ('ServiceWorkerGlobalScope' in globalThis) return openWorkbenchTab(handover);
  await send('open-workbench', { handover });
}

/** Opens a workbench tab with no document. For extension pages and the service worker. */
export async function openWorkbench(): Promise<void> {
  await browser.tabs.create({ url: browser.runtime.getURL(PAGE) });
}

/** For the service worker. */
export function openWorkbenchOnRequest(): void {
  handle('open-workbench', ({ handover }, { tab }) => openWorkbenchTab(handover, tab));
  handle('claim-handover', ({ ticket }, { url }) => {
    if (!url?.startsWith(browser.runtime.getURL(PAGE))) return undefined;
    return tickets.claim(ticket);
  });
}

export function hasTicket(fragment: string): boolean {
  return fragment.startsWith(TICKET_PREFIX);
}

/** For the workbench: the document that its address has a ticket for, if that is still good. */
export async function claimHandover(fragment: string): Promise<Delivery | undefined> {
  return send('claim-handover', { ticket: fragment.slice(TICKET_PREFIX.length) });
}

/** For the service worker. */
export async function openWorkbenchTab(
  handover: Delivery,
  opener?: chrome.tabs.Tab,
): Promise<void> {
  const url = browser.runtime.getURL(PAGE) + TICKET_PREFIX + tickets.issue(handover);
  const beside = opener &&
    opener.index >= 0 && { windowId: opener.windowId, index: opener.index + 1 };
  // An app's or a popup's window takes no more tabs.
  if (beside)
    await browser.tabs.create({ url, ...beside }).catch(() => browser.tabs.create({ url }));
  else await browser.tabs.create({ url });
}
