import type { TreeState } from '../tree/tree-state.svelte';

/** Keeps the last row in view while a body arrives. */
export class FollowState {
  on = $state(false);

  /** The top and last rows on screen after the latest move to the end. */
  #reached: { first: number; last: number } | undefined;

  toggle(): void {
    this.on = !this.on;
    this.#reached = undefined;
  }

  /** Call it whenever the tree has grown or scrolled. */
  keepUp(tree: TreeState): void {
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
