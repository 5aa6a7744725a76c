import { LIST_PADDING } from '../../ui/list-window';
import type { ViewerState } from '../viewer-state.svelte';
import type { Bookmark } from './bookmark-format';

const KEY = 'jsonLoupe';

/** The reader's place, kept in the history entry: unlike sessionStorage, that works in a sandbox. */
export class Bookmarks {
  readonly #viewer: ViewerState;
  #fingerprint: string | undefined;
  #fingerprinting: Promise<string> | undefined;

  constructor(viewer: ViewerState) {
    this.#viewer = viewer;
  }

  get exists(): boolean {
    return history.state?.[KEY] !== undefined;
  }

  /** Reads the whole body once, so it is left until there is something to store or to restore. */
  async prepare(): Promise<void> {
    this.#fingerprinting ??= this.#viewer.client.request('fingerprint', {});
    this.#fingerprint = await this.#fingerprinting;
  }

  /** The entry's bookmark, if it was made in this very body. */
  async load(): Promise<Bookmark | undefined> {
    const stored: unknown = history.state?.[KEY];
    const [{ readBookmark }] = await Promise.all([import('./bookmark-format'), this.prepare()]);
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
      view: view === 'raw' ? 'raw' : 'tree',
      tree: tree.position,
      textStart: text.list.at(text.list.place.index)?.start ?? 0,
    };
    history.replaceState({ [KEY]: bookmark }, '');
  }

  async restore({ view, tree, textStart }: Bookmark): Promise<void> {
    const viewer = this.#viewer;
    if (viewer.hasTree) await viewer.tree.restore(tree);
    if (view !== viewer.view && (view === 'raw' || viewer.hasTree)) viewer.show(view);
    if (view !== 'raw' || textStart === 0) return;
    const { list } = viewer.text;
    await list.jobs.run(async () => {
      const { index } = await viewer.client.request('locateText', { offset: textStart });
      await list.reload();
      await list.show({ index, offset: index === 0 ? LIST_PADDING : 0 });
    });
  }
}
