import type { Path } from '@/lib/document/path';
import type { ViewerSession } from '../session.svelte';
import { Bookmarks } from './bookmarks';
import { linkTo, readFragment } from '@/lib/viewer/fragment';
import { showRow } from './go-to';
import { explainStop } from './path-text';

/** Chrome ignores a page that replaces its history entry more than 20 times a second. */
const STORE_MS = 120;
/** How long to leave the indexer alone between two looks for a node that has not arrived. */
const RETRY_MS = 100;
/** A stored place is found only in the whole body. One that arrives for longer shows its top meanwhile. */
const RETURN_MS = 250;

/** Whether the page's address is that of the document, which the workbench's is not. */
export function hasAddress({ ownsPage }: ViewerSession): boolean {
  return ownsPage && location.protocol !== 'chrome-extension:';
}

/** Keeps the viewer in step with the tab's history entry: its bookmark, or else its fragment. */
export class Address {
  readonly #viewer: ViewerSession;
  readonly #bookmarks: Bookmarks;
  readonly #listening = new AbortController();
  /** Set until the entry has been acted on, and nothing is stored meanwhile. */
  #arrival: AbortController | undefined;
  #isLeaving = false;
  #timer: ReturnType<typeof setTimeout> | undefined;

  constructor(viewer: ViewerSession) {
    this.#viewer = viewer;
    this.#bookmarks = new Bookmarks(viewer);
    const { signal } = this.#listening;
    const { tree, text } = viewer;
    // Unlike `hashchange`, it also comes between two entries with the same fragment.
    addEventListener('popstate', () => this.#arrive(), { signal });
    addEventListener('beforeunload', () => this.#leave(), { signal });
    for (const sign of ['pageshow', 'keydown', 'pointerdown', 'wheel']) {
      addEventListener(sign, () => (this.#isLeaving = false), { signal, capture: true });
    }
    viewer.isReturning = this.#bookmarks.isExpected;
    setTimeout(() => {
      if (!viewer.layers.received.state.finished) viewer.isReturning = false;
    }, RETURN_MS);
    this.#arrive(this.#bookmarks.recover());
    viewer.changes.watch(
      () => viewer.status.complete && viewer.view,
      () => this.#noteStep(),
    );
    tree.list.changes.watch(
      () => tree.active,
      () => this.#noteStep(),
    );
    for (const { list } of [tree, text]) list.changes.add(() => this.#storeSoon());
  }

  /** Makes a history entry for a node that is about to be shown, so that Back returns to here. */
  async addEntry(path: Path): Promise<void> {
    await this.#bookmarks.prepare();
    this.#store();
    history.pushState(null, '', linkTo(location.href, path));
  }

  close(): void {
    this.#listening.abort();
    this.#arrival?.abort();
    clearTimeout(this.#timer);
  }

  get #isWorthStoring(): boolean {
    const { status, failed, tree, view } = this.#viewer;
    if (this.#arrival || !status.complete || failed || tree.list.viewport?.isLeaping) return false;
    return view !== 'tree' || !tree.isUntouched || this.#bookmarks.exists;
  }

  /** A fold or a move is noted at once, as a reload may be the very next key. */
  #noteStep(): void {
    if (this.#isWorthStoring) void this.#bookmarks.prepare();
    this.#storeSoon();
  }

  #storeSoon(): void {
    this.#timer ??= setTimeout(async () => {
      this.#timer = undefined;
      if (!this.#isWorthStoring) return;
      await this.#bookmarks.prepare();
      this.#store();
    }, STORE_MS);
  }

  #store(): void {
    if (!this.#arrival && !this.#isLeaving) this.#bookmarks.store();
  }

  /** A later change to the history entry would keep the page out of the back/forward cache. */
  #leave(): void {
    this.#store();
    this.#isLeaving = true;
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
        this.#viewer.isReturning = false;
        this.#noteStep();
      });
  }

  async #actOnEntry(signal: AbortSignal): Promise<void> {
    const viewer = this.#viewer;
    const link = readFragment(location.hash);
    if (link?.kind === 'query') {
      const { openQuery } = await import('../query/open');
      if (!signal.aborted) openQuery(viewer, link);
      return;
    }
    if (viewer.layers.result && (link || !location.hash)) {
      // The entry is about the original.
      viewer.stack.setResult(undefined);
      await viewer.tree.activeTrail();
    }
    if (await this.#bookmarks.restore(signal)) return;
    if (link?.kind === 'node') await this.#followPath(link.path, signal);
    if (link?.kind === 'view' && (link.view === 'raw' || viewer.hasTree)) viewer.show(link.view);
  }

  /** Shows the node once it has arrived, and checks at the end: a later duplicate key wins. */
  async #followPath(path: Path, signal: AbortSignal): Promise<void> {
    const viewer = this.#viewer;
    const start = viewer.tree.active.id;
    let shown: number | undefined;
    for (;;) {
      const { status } = viewer;
      const { rows, complete, problem } = status;
      const ended = complete || problem !== undefined;
      if (rows > 0 && (ended || shown === undefined)) {
        const { row, stop } = await viewer.document.request('resolve', { path });
        if (signal.aborted || ![start, shown].includes(viewer.tree.active.id)) return;
        if (ended && stop) viewer.say(explainStop(stop), 'error');
        if (row !== shown && (!stop || (ended && !problem))) showRow(viewer, (shown = row));
      }
      if (ended || signal.aborted) return;
      if (rows > 0) await new Promise((resolve) => setTimeout(resolve, RETRY_MS));
      await viewer.changes.until(() => viewer.status !== status);
    }
  }
}
