import type { Path } from '@/lib/document/path';
import type { ViewerSession } from '../session.svelte';
import { Bookmarks } from './bookmarks';
import { readFragment } from '@/lib/viewer/fragment';
import { showRow } from './go-to';
import { explainStop } from './path-text';

/** Chrome ignores a page that replaces its history entry more than 20 times a second. */
const STORE_MS = 120;
/** How long to leave the indexer alone between two looks for a node that has not arrived. */
const RETRY_MS = 100;

/** Whether the page's address is that of the document, which the workbench's is not. */
export function hasAddress({ props }: ViewerSession): boolean {
  return props.ownsPage === true && location.protocol !== 'chrome-extension:';
}

/** Keeps the viewer in step with the tab's history entry: its bookmark, or else its fragment. */
export class Address {
  readonly #viewer: ViewerSession;
  readonly #bookmarks: Bookmarks;
  /** Set until the entry has been acted on, and nothing is stored meanwhile. */
  #arrival: AbortController | undefined;
  #timer: ReturnType<typeof setTimeout> | undefined;

  constructor(viewer: ViewerSession) {
    this.#viewer = viewer;
    this.#bookmarks = new Bookmarks(viewer);
  }

  /** Follows the history until the returned function is called. */
  start(): () => void {
    const listening = new AbortController();
    const { signal } = listening;
    addEventListener('hashchange', () => this.#arrive(), { signal });
    addEventListener('beforeunload', () => this.#store(), { signal });
    // A change to a sorted or formatted view is no arrival, and the fragment must not undo it.
    if (!this.#viewer.documents.used) this.#arrive(this.#bookmarks.recover());
    return () => {
      listening.abort();
      this.#arrival?.abort();
      clearTimeout(this.#timer);
    };
  }

  /** Call when the folds, the place or the view may have changed. */
  noteChange(): void {
    const { status, failed, tree, view } = this.#viewer;
    if (!status.complete || failed) return;
    if (view === 'tree' && tree.isUntouched && !this.#bookmarks.exists) return;
    this.#timer ??= setTimeout(async () => {
      await this.#bookmarks.prepare().catch((error) => this.#viewer.report(error));
      this.#timer = undefined;
      this.#store();
    }, STORE_MS);
  }

  #store(): void {
    if (!this.#arrival) this.#bookmarks.store();
  }

  #arrive(ready = Promise.resolve()): void {
    this.#arrival?.abort();
    const arrival = (this.#arrival = new AbortController());
    void ready
      .then(() => this.#actOnEntry(arrival.signal))
      .catch((error) => this.#viewer.report(error))
      .then(() => {
        if (arrival.signal.aborted) return;
        this.#arrival = undefined;
        this.noteChange();
      });
  }

  async #actOnEntry(signal: AbortSignal): Promise<void> {
    const viewer = this.#viewer;
    const { documents } = viewer;
    const link = readFragment(location.hash);
    if (link?.kind === 'query') {
      const { openQuery } = await import('../query/open');
      if (!signal.aborted) openQuery(documents, link);
      return;
    }
    if (documents.result && (link || !location.hash)) {
      // The entry is about the original, whose viewer acts on it when it appears.
      documents.leaveResult();
      documents.used = false;
      if (documents.client !== viewer.client) return;
    }
    if (this.#bookmarks.exists) {
      const { active } = viewer.tree;
      while (!viewer.status.complete) await viewer.nextStatus();
      const bookmark = await this.#bookmarks.load();
      // A reader who has moved on is not pulled back.
      if (signal.aborted || viewer.tree.active.id !== active.id) return;
      if (bookmark) return this.#bookmarks.restore(bookmark);
    }
    if (link?.kind === 'node') await this.#followPath(link.path, signal);
    if (link?.kind === 'view' && (link.view === 'raw' || viewer.hasTree)) {
      // Or else the first reading of the body, which may be yet to come, opens its own view.
      documents.used = true;
      viewer.show(link.view);
    }
  }

  /** Shows the node once it has arrived, and checks at the end: a later duplicate key wins. */
  async #followPath(path: Path, signal: AbortSignal): Promise<void> {
    const viewer = this.#viewer;
    const start = viewer.tree.active.id;
    let shown: number | undefined;
    for (;;) {
      const { rows, complete, problem, revision } = viewer.status;
      const ended = complete || problem !== undefined;
      if (rows > 0 && (ended || shown === undefined)) {
        const { row, stop } = await viewer.client.request('resolve', { path });
        if (signal.aborted || ![start, shown].includes(viewer.tree.active.id)) return;
        if (ended && stop) viewer.say(explainStop(stop), 'error');
        if (row !== shown && (!stop || (ended && !problem))) showRow(viewer, (shown = row));
      }
      if (ended || signal.aborted) return;
      if (rows > 0) await new Promise((resolve) => setTimeout(resolve, RETRY_MS));
      if (viewer.status.revision === revision) await viewer.nextStatus();
    }
  }
}
