import { browser } from './browser';

const KEY = 'bookmarks';
const KEEP = 'keep-bookmark';
const RECALL = 'recall-bookmark';
const MOST_KEPT = 50;

/** Oldest first. A name is a digest of the tab and the address, which may hold a secret. */
type Kept = [name: string, bookmark: unknown][];

/** Keeps a bookmark for this tab and address until the browser closes; undefined forgets it. */
export async function keepBookmark(address: string, bookmark: unknown): Promise<void> {
  await browser.runtime.sendMessage({ type: KEEP, address, bookmark });
}

export async function recallBookmark(address: string): Promise<unknown> {
  return (await browser.runtime.sendMessage({ type: RECALL, address })) ?? undefined;
}

/** For the service worker, as content scripts cannot reach session storage. */
export function keepBookmarksOnRequest(): void {
  browser.runtime.onMessage.addListener((message: unknown, sender: { tab?: { id?: number } }) => {
    const { type, address, bookmark } = Object(message) as Record<string, unknown>;
    if (type !== KEEP && type !== RECALL) return undefined;
    return navigator.locks.request(KEY, async () => {
      const name = await digestOf(`${sender.tab?.id} ${address}`);
      const kept = ((await browser.storage.session.get(KEY))[KEY] ?? []) as Kept;
      if (type === RECALL) return new Map(kept).get(name) ?? null;
      const next = kept.filter(([other]) => other !== name);
      if (bookmark) next.push([name, bookmark]);
      await browser.storage.session.set({ [KEY]: next.slice(-MOST_KEPT) });
      return null;
    });
  });
}

async function digestOf(text: string): Promise<string> {
  const digest = await crypto.subtle.digest('SHA-256', new TextEncoder().encode(text));
  return btoa(String.fromCharCode(...new Uint8Array(digest)));
}
