import { send } from '@/lib/browser/runtime-messages';
import type { ViewerSession } from '../session.svelte';
import { readBookmark, type Bookmark } from '@/lib/viewer/bookmark-format';
import { isLinkable } from '@/lib/viewer/fragment';

const KEY = 'jsonLoupe';

/** A sandboxed page has a new origin on each load, and Chrome then drops its `history.state`. */
function losesState(): boolean {
  return window.origin === 'null' || location.protocol === 'file:';
}

function isReturning(): boolean {
  const [entry] = performance.getEntriesByType('navigation') as PerformanceNavigationTiming[];
  return entry?.type === 'reload' || entry?.type === 'back_forward';
}

/** The reader's place, kept in the history entry, with a copy where that would be lost. */
export class Bookmarks {
  readonly #viewer: ViewerSession;
  /** The latest place. Paths take a request, which a page that is being left cannot wait for. */
  #latest: Bookmark | undefined;

  constructor(viewer: ViewerSession) {
    this.#viewer = viewer;
  }

  get exists(): boolean {
    return history.state?.[KEY] !== undefined;
  }

  /** The page has a place to return to, or may get one back from `recover`. */
  get isExpected(): boolean {
    return this.exists || (losesState() && isReturning());
  }

  /** Gives a new page's history entry its state back. A first visit forgets any earlier one. */
  async recover(): Promise<void> {
    if (!losesState() || history.state !== null) return;
    const address = location.href;
    if (!isReturning()) return this.#keepCopy(undefined);
    const stored = await send('recall-bookmark', { address }).catch(() => undefined);
    if (stored && address === location.href) history.replaceState({ [KEY]: stored }, '');
  }

  /** Notes the present place, for `store`. */
  async prepare(): Promise<void> {
    const { view, tree, text, layers } = this.#viewer;
    // A result's paths and formatted text's offsets mean nothing in the response.
    if (layers.result) return;
    const textStart = layers.formatted ? 0 : text.topByte;
    const place = await tree.place();
    this.#latest = { version: 2, view: isLinkable(view) ? view : 'tree', tree: place, textStart };
  }

  store(): void {
    // A state that a script of the page has stored is not ours to replace.
    if (!this.#latest || (history.state !== null && !this.exists)) return;
    history.replaceState({ [KEY]: this.#latest }, '');
    if (losesState()) this.#keepCopy(this.#latest);
  }

  /** Goes to the entry's bookmark, if it has one that applies. A reader who has moved on stays. */
  async restore(signal: AbortSignal): Promise<boolean> {
    const viewer = this.#viewer;
    const stored: unknown = history.state?.[KEY];
    this.#latest = undefined;
    if (stored === undefined) return false;
    const { active } = viewer.tree;
    const bookmark = readBookmark(stored);
    if (!bookmark) return false;
    await viewer.changes.until(() => viewer.status.complete || viewer.status.hasAllRows);
    const isOutdated =
      bookmark.version === 1 &&
      bookmark.fingerprint !== (await viewer.document.request('fingerprint', {}));
    if (isOutdated) return false;
    if (signal.aborted || viewer.tree.active.id !== active.id) return true;

    const { view, tree, textStart } = bookmark;
    if (tree && viewer.hasTree) await viewer.tree.restore(tree);
    if (view !== viewer.view && (view === 'raw' || viewer.hasTree)) viewer.show(view);
    if (view === 'raw' && textStart > 0) await viewer.text.restore(textStart);
    return true;
  }

  /** A place that cannot be kept is not worth interrupting the reader for. */
  #keepCopy(bookmark: Bookmark | undefined): void {
    send('keep-bookmark', { address: location.href, bookmark }).catch(() => {});
  }
}
