import { send } from '@/lib/browser/runtime-messages';
import { LIST_PADDING } from '@/lib/viewer/list-window';
import type { ViewerSession } from '../session.svelte';
import type { Bookmark } from '@/lib/viewer/bookmark-format';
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
  #fingerprint: string | undefined;
  #fingerprinting: Promise<string> | undefined;

  constructor(viewer: ViewerSession) {
    this.#viewer = viewer;
  }

  get exists(): boolean {
    return history.state?.[KEY] !== undefined;
  }

  /** Gives a new page's history entry its state back. A first visit forgets any earlier one. */
  async recover(): Promise<void> {
    if (!losesState() || history.state !== null) return;
    const address = location.href;
    if (!isReturning()) return this.#keepCopy(undefined);
    const stored = await send('recall-bookmark', { address }).catch(() => undefined);
    if (stored && address === location.href) history.replaceState({ [KEY]: stored }, '');
  }

  /** Reads the whole body once, so it is left until there is something to store or to restore. */
  async prepare(): Promise<void> {
    this.#fingerprinting ??= this.#viewer.client.request('fingerprint', {});
    this.#fingerprint = await this.#fingerprinting;
  }

  /** The entry's bookmark, if it was made in this very body. */
  async load(): Promise<Bookmark | undefined> {
    const stored: unknown = history.state?.[KEY];
    const [{ readBookmark }] = await Promise.all([
      import('@/lib/viewer/bookmark-format'),
      this.prepare(),
    ]);
    const bookmark = readBookmark(stored);
    return bookmark?.fingerprint === this.#fingerprint ? bookmark : undefined;
  }

  store(): void {
    // A state that a script of the page has stored is not ours to replace.
    if (this.#fingerprint === undefined || (history.state !== null && !this.exists)) return;
    const { view, tree, text } = this.#viewer;
    const bookmark: Bookmark = {
      version: 1,
      fingerprint: this.#fingerprint,
      view: isLinkable(view) ? view : 'tree',
      tree: tree.position,
      textStart: text.list.at(text.list.place.index)?.start ?? 0,
    };
    history.replaceState({ [KEY]: bookmark }, '');
    if (losesState()) this.#keepCopy(bookmark);
  }

  /** A place that cannot be kept is not worth interrupting the reader for. */
  #keepCopy(bookmark: Bookmark | undefined): void {
    send('keep-bookmark', { address: location.href, bookmark }).catch(() => {});
  }

  async restore({ view, tree, textStart }: Bookmark): Promise<void> {
    const viewer = this.#viewer;
    if (viewer.hasTree) await viewer.tree.restore(tree);
    if (view !== viewer.view && (view === 'raw' || viewer.hasTree)) viewer.show(view);
    if (view !== 'raw' || textStart === 0) return;
    const { list } = viewer.text;
    await list.tasks.run(async () => {
      const { index } = await viewer.client.request('locateText', { offset: textStart });
      await list.reload();
      await list.show({ index, offset: index === 0 ? LIST_PADDING : 0 });
    });
  }
}
