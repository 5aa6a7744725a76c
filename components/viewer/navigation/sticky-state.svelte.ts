import type { Row } from '@/lib/document/row';
import { TaskQueue } from '@/lib/viewer/task-queue';
import type { ViewerSession } from '../session.svelte';
import { MOST_STICKY_ROWS, stickyRoom, stickyStack, type PlacedRow } from '@/lib/viewer/sticky';
import type { JsonDocument } from '@/lib/engine/json-document';

/** Containers may end under the stack, which then needs some from further out. */
const FETCHED_ANCESTORS = MOST_STICKY_ROWS * 2 + 1;

/** The containers whose first rows have scrolled off the top of the tree. */
export class StickyState {
  rows = $state.raw<Row[]>([]);

  readonly #viewer: ViewerSession;
  readonly #tasks: TaskQueue;
  #known: { document?: JsonDocument; subject?: string; rows: Row[] } = { rows: [] };

  constructor(viewer: ViewerSession) {
    this.#viewer = viewer;
    this.#tasks = new TaskQueue((error) => viewer.report(error));
  }

  /** The rows in hand give a true stack at once. Containers further out may follow. */
  update(): void {
    // A leap lands among other containers, and would draw the stack twice in its frame.
    if (!this.#viewer.tree.list.viewport?.isLeaping) this.#restack();
    this.#tasks.runLatest('update', async () => {
      const { tree } = this.#viewer;
      const { document } = tree;
      const top = tree.list.at(tree.list.place.index);
      if (!top || top.id >= document.state.rows) return void (this.rows = []);
      const container = top.part === 'close' ? top.firstRow : top.parent;
      const subject = `${document.state.revision}:${container}`;
      if (
        container >= 0 &&
        (subject !== this.#known.subject || document !== this.#known.document)
      ) {
        const rows = await document.request('ancestors', { row: top.id, limit: FETCHED_ANCESTORS });
        this.#known = { document, subject, rows };
      }
      this.#restack();
    });
  }

  #restack(): void {
    const rows = this.#stack();
    const isSame = rows.length === this.rows.length && rows.every((it, at) => it === this.rows[at]);
    if (!isSame) this.rows = rows;
  }

  #stack(): Row[] {
    const { list, active, document } = this.#viewer.tree;
    const { viewport, place } = list;
    if (!viewport || viewport.offsetOf(0) >= 0) return [];
    const { height, lineHeight } = viewport;
    let room = stickyRoom(height, lineHeight);
    // The stack gives way to the active row.
    const activeTop = viewport.offsetOf(active.index);
    if (activeTop >= 0) room = Math.min(room, Math.floor((activeTop + 1) / lineHeight));
    const placed: PlacedRow[] = [];
    for (let index = place.index; index <= place.index + room + 1; index++) {
      const row = list.at(index);
      if (row) placed.push({ row, bottom: viewport.offsetOf(index + 1) });
    }
    const known = document === this.#known.document ? this.#known.rows : [];
    const rowWithId = (id: number): Row | undefined =>
      known.find((row) => row.id === id) ?? list.page.items.find((row) => row.id === id);
    return stickyStack(rowWithId, placed, room, lineHeight);
  }
}
