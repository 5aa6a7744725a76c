import { tick } from 'svelte';
import type { Row, Token } from '@/lib/document/row';
import type { JsonDocument } from '@/lib/engine/json-document';
import { readForLines } from '@/lib/viewer/string-lines';
import type { ViewerSession } from '../session.svelte';

/** Long strings that have been read are kept, so that scrolling back to one moves nothing. */
const MOST_KEPT = 100;

/** Which strings with line breaks are shown as lines: none or all, but for those switched one by one. */
export class OpenedStrings {
  all = $state(false);
  readonly #viewer: ViewerSession;
  #switched = $state.raw<{ document: JsonDocument; rows: readonly number[] }>();
  #read = $state.raw<{ document: JsonDocument; token: Token }[]>([]);

  constructor(viewer: ViewerSession) {
    this.#viewer = viewer;
  }

  /** For an effect to read, if it depends on how strings are drawn. */
  get state(): unknown {
    return [this.all, this.#switched, this.#read];
  }

  isOpen(row: Row): boolean {
    return this.all !== this.#switchedRows.includes(row.id);
  }

  /** Call it inside a task of the tree. */
  setOpen(row: Row, open: boolean): Promise<void> {
    const others = this.#switchedRows.filter((id) => id !== row.id);
    const rows = open === this.all ? others : [...others, row.id];
    return this.#change(() => (this.#switched = { document: this.#viewer.tree.document, rows }));
  }

  toggleAll(): Promise<void> {
    return this.#viewer.tree.list.tasks.run(() =>
      this.#change(() => {
        this.all = !this.all;
        this.#switched = undefined;
      }),
    );
  }

  /** As much of a token as has been read. */
  longest(token: Token): Token {
    const { document } = this.#viewer.tree;
    const isSame = ({ start, end }: Token): boolean => start === token.start && end === token.end;
    return this.#read.find((it) => it.document === document && isSame(it.token))?.token ?? token;
  }

  /** Reads more of a token that its row cuts short. */
  async readMore(cut: Token): Promise<void> {
    if (!cut.cut || this.longest(cut) !== cut) return;
    const { document, list } = this.#viewer.tree;
    const token = await readForLines(document.body, cut);
    const kept = this.#read.filter((it) => it.document === document).slice(1 - MOST_KEPT);
    this.#read = [...kept, { document, token }];
    await tick();
    list.follow();
  }

  get #switchedRows(): readonly number[] {
    const switched = this.#switched;
    return switched?.document === this.#viewer.tree.document ? switched.rows : [];
  }

  /** The active row keeps its place, or else the top one. One that began above the screen comes into it. */
  async #change(change: () => void): Promise<void> {
    const { list, active } = this.#viewer.tree;
    const { viewport } = list;
    if (!viewport) return change();
    const { first, last } = viewport.visible;
    const index = active.index >= first && active.index <= last ? active.index : first;
    const offset = Math.max(viewport.offsetOf(index), 0);
    change();
    viewport.forgetSizes();
    await list.show({ index, offset });
  }
}
