import type { ViewerSession } from '../session.svelte';
import type { TreeState } from '../tree/tree-state.svelte';

/** Keeps the last row in view while a body arrives. */
export class FollowState {
  on = $state(false);

  /** The top and last rows on screen after the latest move to the end. */
  #reached: { first: number; last: number } | undefined;

  readonly #tree: TreeState;

  constructor({ tree, changes }: ViewerSession) {
    this.#tree = tree;
    tree.list.changes.add(() => this.on && this.#keepUp());
    changes.watch(
      () => tree.wanted,
      () => (this.on = false),
    );
  }

  toggle(): void {
    this.on = !this.on;
    this.#reached = undefined;
    this.#keepUp();
  }

  #keepUp(): void {
    const tree = this.#tree;
    const { list } = tree;
    list.tasks.runLatest('follow', async () => {
      if (!this.on || !list.viewport) return;
      if (this.#isAbove(list.viewport.visible)) return this.toggle();
      const { complete } = tree;
      const last = list.page.total - 1;
      if (last !== this.#reached?.last) {
        await list.show({ index: last, offset: 'end' });
        this.#reached = { first: list.place.index, last };
      }
      if (complete) this.on = false;
    });
  }

  /** Resizing moves only one edge; scrolling up moves both. */
  #isAbove({ first, last }: { first: number; last: number }): boolean {
    return this.#reached !== undefined && first < this.#reached.first && last < this.#reached.last;
  }
}
