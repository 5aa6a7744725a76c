import type { Path } from '@/lib/document/path';
import type { Row } from '@/lib/document/row';
import { t } from '@/lib/i18n/messages';
import { resolveReference } from '@/lib/viewer/references';
import type { TreePosition } from '@/lib/viewer/tree-place';
import type { ViewerSession } from '../session.svelte';
import { Address, hasAddress } from './address';
import { explainStop } from './path-text';

/**
 * Following references, and the way back. A response in a tab has the tab's history for that.
 * Elsewhere, and in a query's result, the places that were left are kept here.
 */
export class Jumps {
  readonly #viewer: ViewerSession;
  readonly #listening = new AbortController();
  /** The tab is ours, as the workbench's is, so the browser's Back should return too. */
  readonly #ownsHistory: boolean;
  #left = $state.raw<TreePosition[]>([]);

  constructor(viewer: ViewerSession) {
    this.#viewer = viewer;
    this.#ownsHistory = location.protocol === 'chrome-extension:' && window === top;
    let shown = viewer.layers.inTree;
    viewer.changes.add(() => {
      if (shown !== viewer.layers.inTree) this.#left = [];
      shown = viewer.layers.inTree;
    });
    if (!this.#ownsHistory) return;
    const onTraversal = ({ from, navigationType }: NavigationCurrentEntryChangeEvent): void => {
      if (navigationType === 'traverse' && from.index > navigation.currentEntry!.index)
        this.#return();
    };
    navigation.addEventListener('currententrychange', onTraversal, this.#listening);
  }

  get canReturn(): boolean {
    return this.#left.length > 0;
  }

  follow(row: Row, pointer: Path): void {
    this.#follow(row, pointer).catch((error: unknown) => this.#viewer.report(error));
  }

  back(): void {
    if (this.#ownsHistory && navigation.canGoBack) history.back();
    else this.#return();
  }

  close(): void {
    this.#listening.abort();
  }

  async #follow(from: Row, pointer: Path): Promise<void> {
    const viewer = this.#viewer;
    const { tree } = viewer;
    const { document } = tree;
    // A link that was clicked has the focus, and is about to leave the screen.
    tree.list.viewport?.focus();
    tree.select(from);
    const { row, path, stop } = await resolveReference(document, from.id, pointer);
    await tree.activeTrail();
    if (document !== tree.document) return;
    if (stop) return viewer.say(explainFault(viewer, explainStop(stop)), 'error');

    if (hasAddress(viewer) && !viewer.layers.result) await viewer.part(Address).addEntry(path);
    else {
      this.#left = [...this.#left, tree.position];
      if (this.#ownsHistory) history.pushState(history.state, '');
    }
    tree.revealRow(row);
  }

  #return(): void {
    const position = this.#left.at(-1);
    if (!position) return;
    this.#left = this.#left.slice(0, -1);
    this.#viewer.show('tree');
    void this.#viewer.tree.restore(position);
  }
}

function explainFault({ status }: ViewerSession, fault: string): string {
  return status.complete || status.problem ? fault : t('navigation.stillArriving', { fault });
}
