import { browser } from '../browser/api';
import { handle } from '../browser/runtime-messages';

const KEY = 'bookmarks';
const MOST_KEPT = 50;

/** Oldest first. A name is a digest of the tab and the address, which may hold a secret. */
type Kept = [name: string, bookmark: unknown][];

/**
 * Keeps a bookmark for a tab and address until the browser closes; undefined forgets it. For the
 * service worker, as content scripts cannot reach session storage.
 */
export function keepBookmarksOnRequest(): void {
  handle('recall-bookmark', ({ address }, { tab }) =>
    withKept(`${tab?.id} ${address}`, (kept, name) => new Map(kept).get(name)),
  );
  handle('keep-bookmark', async ({ address, bookmark }, { tab }) => {
    await withKept(`${tab?.id} ${address}`, (kept, name) => {
      const next = kept.filter(([other]) => other !== name);
      if (bookmark) next.push([name, bookmark]);
      return browser.storage.session.set({ [KEY]: next.slice(-MOST_KEPT) });
    });
  });
}

function withKept(owner: string, use: (kept: Kept, name: string) => unknown): Promise<unknown> {
  return navigator.locks.request(KEY, async () => {
    const kept = ((await browser.storage.session.get(KEY))[KEY] ?? []) as Kept;
    return use(kept, await digestOf(owner));
  });
}

async function digestOf(text: string): Promise<string> {
  const digest = await crypto.subtle.digest('SHA-256', new TextEncoder().encode(text));
  return btoa(String.fromCharCode(...new Uint8Array(digest)));
}
