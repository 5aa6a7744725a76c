import {
  foldToDepth,
  NOTHING_FOLDED,
  setFolded,
  setSubtreeFolded,
  unfoldAncestors,
  type Folds,
} from '@/lib/document/folds';
import type { Row } from '@/lib/document/row';
import type { Projection } from '@/lib/document/search/filter';
import { hasEnded, type DocumentState, type JsonDocument } from '@/lib/engine/json-document';
import { clamp, LIST_PADDING } from '@/lib/viewer/list-window';
import { PagedList, type FetchPage } from '@/components/ui/paged-list.svelte';
import { preferences } from '@/components/ui/preferences.svelte';
import { stickyRoom } from '@/lib/viewer/sticky';
import { RefreshPace } from '@/lib/viewer/refresh-pace';
import { ShownDocument } from '@/lib/viewer/shown-document';
import {
  isAtStart,
  placeOf,
  positionOf,
  type TreePlace,
  type TreePosition,
} from '@/lib/viewer/tree-place';
import { unfoldSiblings } from '@/lib/viewer/unfold-siblings';

/** How far down the screen a revealed row is put, to show what leads up to it. */
const CONTEXT_PIXELS = 60;
/** A link may be followed before the list is laid out. */
const USUAL_VIEWPORT = { height: 600, lineHeight: 20 };
const START = { active: 0, top: 0, offset: LIST_PADDING };

/** The tree's folds and active row. Every change is a task, so keys may come faster than rows. */
export class TreeState {
  readonly list: PagedList<Row>;
  /** The active row's id, and its index among the visible rows. */
  active = $state.raw({ id: 0, index: 0 });
  /** The active row's trail, for the status line. It follows `active` by one request. */
  trail = $state.raw<Row[]>([]);
  /** The rows on screen are those of the complete document. */
  complete = $state(false);
  /** A query is running, whose result will take the place of these rows. */
  awaitsResult = $state(false);
  /** What folding does to a scalar, such as a string with lines. It tells whether it did anything. */
  foldScalar: ((row: Row, folded?: boolean) => Promise<boolean>) | undefined;

  readonly #shown: ShownDocument;
  readonly #pace = new RefreshPace(() => this.#refresh());
  #folds = NOTHING_FOLDED;
  #only: Projection['only'];
  #startingFolds = NOTHING_FOLDED;
  /** The place that the last move was to, which stands until the tree has rows to be at. */
  #carried: Promise<TreePlace | undefined> | undefined;

  constructor(document: JsonDocument, report: (error: unknown) => void) {
    this.#shown = new ShownDocument(document);
    this.list = new PagedList((from, count) => this.#rowsUnder(this.#folds)(from, count), report);
    // The first task, so no row is drawn at another depth.
    void this.list.tasks.run(() => this.#takeStartingFolds());
  }

  /** The document that the rows are from. It may be one step behind `wanted`. */
  get document(): JsonDocument {
    return this.#shown.current;
  }

  get wanted(): JsonDocument {
    return this.#shown.wanted;
  }

  get position(): TreePosition {
    const { index, offset } = this.list.place;
    return {
      folds: this.#folds,
      active: this.active.id,
      top: this.list.at(index)?.id ?? this.active.id,
      offset: Number.isFinite(offset) ? Number(offset) : 0,
    };
  }

  /** The folds and the place by path, once the moves under way have been made. */
  async place(): Promise<TreePlace | undefined> {
    const carried = this.#carried;
    if (this.document !== this.wanted) return carried;
    let place: TreePlace | undefined;
    await this.list.tasks.run(async () => {
      const { rows, failure } = this.document.state;
      const hasRows = rows > 0 && failure === undefined && this.list.page.total > 0;
      place = hasRows ? await placeOf(this.document, this.position) : await carried;
    });
    return place;
  }

  /** Moves to another document: to its start, or to the same paths as in `place`. */
  open(next: JsonDocument, place?: Promise<TreePlace | undefined>): void {
    const signal = this.#shown.want(next);
    this.#carried = place;
    this.complete = false;
    this.#pace.reset();
    void this.list.tasks.run(async () => {
      const wanted = await place;
      const needsAll = wanted !== undefined && !isAtStart(wanted) && next.state.finished;
      const isReady = (state: DocumentState): boolean =>
        hasEnded(state) || (!needsAll && (state.rows > 0 || state.bytes >= state.received));
      if (!(await this.#shown.isReady(signal, isReady))) return;
      const hasRows = next.state.rows > 0 && next.state.failure === undefined;
      const position = wanted && hasRows ? await positionOf(next, wanted) : undefined;
      if (signal.aborted) return;
      this.#shown.arrive(next);
      this.#only = undefined;
      if (this.#pace.isFollowing) this.#refresh();
      if (!position) await this.#takeStartingFolds();
      if (hasRows) return this.#restore(position ?? { ...START, folds: this.#folds });
      this.active = { id: 0, index: 0 };
      this.trail = [];
      this.list.clear(this.#rowsUnder(this.#folds));
    });
  }

  /** Call it when the state of the wanted document may have changed. */
  follow(status: DocumentState): void {
    this.#pace.follow(status, this.list.page);
  }

  close(): void {
    this.#pace.reset();
    this.#shown.close();
  }

  get projection(): Projection {
    return { folds: this.#folds, only: this.#only };
  }

  /** Shows only the values at these bytes and their ancestors; without any, everything. */
  filter(only: Projection['only']): void {
    void this.list.tasks.run(async () => {
      if (only === this.#only) return;
      this.#only = only;
      await this.#refold(this.#folds);
    });
  }

  /** The tree is as it was when it opened. */
  get isUntouched(): boolean {
    const { folds, active, top } = this.position;
    return folds === this.#startingFolds && active === 0 && top === 0;
  }

  restore(place: TreePlace | TreePosition): Promise<void> {
    return this.list.tasks.run(async () => {
      await this.#restore('folds' in place ? place : await positionOf(this.document, place));
    });
  }

  /** Lays the rows out again where they are, after a change of style. */
  remeasure(): void {
    this.list.tasks.runLatest('remeasure', async () => {
      const { place, viewport, page } = this.list;
      if (!viewport || page.total === 0) return;
      viewport.forgetSizes();
      await this.list.show(place);
    });
  }

  /** The trail of the row that is active once the moves under way have been made. */
  async activeTrail(): Promise<Row[]> {
    await this.list.tasks.run(async () => {});
    return this.#trailOf(this.active.id);
  }

  /** Makes a row on screen active, without scrolling. */
  select(row: Row): void {
    void this.list.tasks.run(async () => {
      const { items, from } = this.list.page;
      const step = items.findIndex(({ id }) => id === row.id);
      if (step >= 0) this.#setActive(row.id, from + step);
    });
  }

  moveBy(rows: number): void {
    void this.list.tasks.run(() => this.#moveTo(this.active.index + rows));
  }

  movePage(direction: 1 | -1): void {
    void this.list.tasks.run(async () => {
      const { viewport, screenRows } = this.list;
      const index = this.active.index + direction * Math.max(1, screenRows - 1);
      if (viewport && this.#activeIsOnScreen()) {
        const offset = viewport.offsetOf(this.active.index);
        await this.list.show({ index: this.#within(index), offset });
      }
      await this.#moveTo(index);
    });
  }

  moveToEnd(): void {
    void this.list.tasks.run(async () => {
      // The document may have grown since its rows were last fetched.
      if (!this.complete) await this.list.reload();
      await this.#moveTo(Infinity);
    });
  }

  /** Unfolds the active row, or else goes to its first child. */
  stepIn(): void {
    this.#withActiveRow(async (row) => {
      if (row.part === 'leaf') await this.foldScalar?.(row, false);
      if (row.part !== 'open') return;
      if (row.folded) await this.#refold(setFolded(this.#folds, [row], false));
      await this.#moveTo(this.active.index + (row.folded ? 0 : 1));
    });
  }

  /** Folds the active row, or else goes to the row that opens what it is in. */
  stepOut(): void {
    this.#withActiveRow(async (row) => {
      if (row.part === 'leaf' && (await this.foldScalar?.(row, true))) return;
      let target = row.part === 'close' ? row.firstRow : row.parent;
      if (row.part === 'open' && !row.folded) {
        await this.#refold(setFolded(this.#folds, [row], true));
        target = row.id;
      }
      if (target >= 0) await this.#moveTo((await this.#locate(this.#folds, target)).index);
    });
  }

  /** Folds or unfolds the active row; without `folded`, to the opposite of what it is. */
  fold({ subtree = false, folded }: { subtree?: boolean; folded?: boolean } = {}): void {
    this.#withActiveRow(async (row) => {
      if (row.part === 'leaf') return void (await this.foldScalar?.(row, folded));
      const wanted = folded ?? !row.folded;
      const folds = this.#folds;
      await this.#refold(
        subtree ? setSubtreeFolded(folds, row, wanted) : setFolded(folds, [row], wanted),
      );
      if (!this.#activeIsOnScreen()) await this.#moveTo(this.active.index);
    });
  }

  unfoldSiblings(): void {
    this.changeFolds((folds, row) => unfoldSiblings(folds, row, (id) => this.#trailOf(id)));
  }

  /** Takes the folds that `change` makes from the present ones and the active row. */
  changeFolds(change: (folds: Folds, row: Row) => Promise<Folds>): void {
    this.#withActiveRow(async (row) => this.#refold(await change(this.#folds, row)));
  }

  foldToDepth(depth: number): void {
    void this.list.tasks.run(() => this.#refold(foldToDepth(depth)));
  }

  /** Unfolds what hides the row that holds a byte, and makes that row active. */
  revealByte(offset: number): void {
    this.list.tasks.runLatest('reveal', async () => {
      await this.#reveal(await this.document.request('rowAt', { offset }));
    });
  }

  /** Unfolds what hides a row, and makes it active. */
  revealRow(id: number): void {
    this.list.tasks.runLatest('reveal', () => this.#reveal(id));
  }

  async #takeStartingFolds(): Promise<void> {
    await preferences.load();
    const { startDepth } = preferences.current;
    this.#folds = this.#startingFolds = startDepth > 0 ? foldToDepth(startDepth) : NOTHING_FOLDED;
  }

  async #restore({ folds, active, top, offset }: TreePosition): Promise<void> {
    const [{ index }, located] = await Promise.all([
      this.#locate(folds, top),
      this.#locate(folds, active),
    ]);
    await this.list.show({ index, offset }, this.#rowsUnder(folds));
    this.#folds = folds;
    this.#setActive(located.row, located.index);
    this.#loadTrail();
  }

  #refresh(): void {
    this.list.tasks.runLatest('refresh', async () => {
      const { complete, rows, failure } = this.document.state;
      if (failure !== undefined) return;
      if (rows > 0) await this.list.reload();
      this.complete = complete && this.document === this.wanted;
      this.list.changes.notify();
      if (rows > 0) this.#loadTrail();
    });
  }

  async #reveal(id: number): Promise<void> {
    const trail = await this.#trailOf(id);
    // A closing row is hidden by its own container too.
    const hiding = trail.filter((container) => container.id < id);
    const folds = unfoldAncestors(this.#folds, hiding);
    await this.#letThroughFilter(folds, trail.at(-1));
    const { index, row } = await this.#locate(folds, id);
    const offset = Math.max(CONTEXT_PIXELS, this.#stickyHeight(trail.length) + LIST_PADDING);
    await this.list.show({ index, offset }, this.#rowsUnder(folds));
    this.#folds = folds;
    this.#setActive(row, index);
  }

  /** A row that is asked for by path, line or link is shown beside the matches. */
  async #letThroughFilter(folds: Folds, row: Row | undefined): Promise<void> {
    if (!row || !this.#only || (await this.#locate(folds, row.id)).row === row.id) return;
    this.#only = [...this.#only, row.value.start];
  }

  #withActiveRow(task: (row: Row) => Promise<void>): void {
    void this.list.tasks.run(async () => {
      const { index } = this.active;
      const row = this.list.at(index) ?? (await this.#rowsUnder(this.#folds)(index, 1)).items[0];
      if (row) await task(row);
    });
  }

  async #moveTo(wanted: number): Promise<void> {
    const index = this.#within(wanted);
    await this.list.reveal(index);
    const row = this.list.at(index);
    if (!row) return;
    const offset = this.#stickyHeight(row.depth + Number(row.part === 'close'));
    const covered = (this.list.viewport?.offsetOf(index) ?? offset) < offset;
    if (covered) await this.list.show({ index, offset });
    this.#setActive(row.id, index);
  }

  /** The room that the sticky ancestors need above a row with that many of them. */
  #stickyHeight(ancestors: number): number {
    const { height, lineHeight } = this.list.viewport ?? USUAL_VIEWPORT;
    return Math.min(ancestors, stickyRoom(height, lineHeight)) * lineHeight;
  }

  /** Keeps the active row, or else the top one, where it is on screen; or its folded ancestor. */
  async #refold(folds: Folds): Promise<void> {
    const { list } = this;
    if (list.page.total === 0) return;
    const index = this.#activeIsOnScreen() ? this.active.index : list.place.index;
    const anchorId = list.at(index)?.id ?? this.active.id;
    const offset = list.viewport?.offsetOf(index) ?? LIST_PADDING;
    const [anchor, active] = await Promise.all([
      this.#locate(folds, anchorId),
      this.#locate(folds, this.active.id),
    ]);
    const kept = anchor.row === anchorId ? offset : Math.max(offset, LIST_PADDING);
    await list.show({ index: anchor.index, offset: kept }, this.#rowsUnder(folds));
    this.#folds = folds;
    this.#setActive(active.row, active.index);
  }

  #setActive(id: number, index: number): void {
    const moved = id !== this.active.id;
    this.active = { id, index };
    if (moved) this.#loadTrail();
    this.list.changes.notify();
  }

  #loadTrail(): void {
    this.list.tasks.runLatest('trail', async () => {
      if (this.list.page.total > 0) this.trail = await this.#trailOf(this.active.id);
    });
  }

  #activeIsOnScreen(): boolean {
    const { first = 0, last = -1 } = this.list.viewport?.visible ?? {};
    return this.active.index >= first && this.active.index <= last;
  }

  #within(index: number): number {
    return clamp(index, 0, this.list.page.total - 1);
  }

  #rowsUnder(folds: Folds): FetchPage<Row> {
    return (from, count) => this.document.request('rows', { folds, only: this.#only, from, count });
  }

  #locate(folds: Folds, row: number): Promise<{ index: number; row: number }> {
    return this.document.request('locate', { folds, only: this.#only, row });
  }

  #trailOf(row: number): Promise<Row[]> {
    return this.document.request('trail', { row });
  }
}
