import type { TableFacts } from '@/lib/engine/jobs/table';
import type { OpenJob } from '@/lib/engine/jobs/open-job';
import { CLIPBOARD_LIMIT, copyText } from '@/lib/browser/clipboard';
import { formatSize, t } from '@/lib/i18n/messages';
import type { Copied } from '@/lib/tools/table/copy';
import type { Series } from '@/lib/tools/table/series';
import type { Arrangement, Span, TableRow } from '@/lib/tools/table/table';
import { Listeners } from '@/lib/viewer/listeners';
import { clamp, LIST_PADDING } from '@/lib/viewer/list-window';
import { PagedList, type FetchPage } from '@/components/ui/paged-list.svelte';
import { sentenceOf } from '../export/notes';
import type { Scope } from '../tools/scope';
import type { JobRun } from '@/components/ui/job-run.svelte';
import type { ViewerSession } from '../session.svelte';
import { ColumnChoice } from './column-choice.svelte';
import { areaOf, cellSelection, HEADER_ROW } from './grid-selection';
import type { Area, Position, Selection } from './grid-selection';

const SPARE_COLUMNS = 10;
/** In characters: how much of a row is fetched before the grid knows its width. */
const FIRST_WIDTH = 260;
/** The search for further columns waits until the page is idle, but no longer than this. */
const SEARCH_DELAY_MS = 500;
/** Sorting, filtering or copying that takes longer than this shows its Cancel button. */
const SLOW_MS = 400;
/** Sorting, filtering and charting hold some bytes for each row. */
const MAX_ARRANGED_ROWS = 50_000_000;

interface Visit {
  arrangement: Arrangement;
  selection: Selection;
  hidden: ReadonlySet<number>;
}

/** So that a visit to the tree does not cost the reader their order, filter, columns and place. */
const remembered = new WeakMap<Scope, Visit>();

/** One table on screen. The job's worker reads its rows from the document. */
export class TableState {
  readonly job: OpenJob<'table'>;
  readonly facts: TableFacts;
  readonly columns: ColumnChoice;
  readonly list: PagedList<TableRow>;
  /** Told when the arrangement, or the columns that are shown, may have changed. */
  readonly changes = new Listeners();
  /** What the user asked for. The rows follow it by one request. */
  arrangement = $state.raw<Arrangement>({ filter: '' });
  selection = $state.raw(cellSelection({ row: 0, column: 0 }));

  readonly #viewer: ViewerSession;
  readonly #scope: Scope;
  readonly #run: JobRun;
  #fetchedColumns: number[];
  #arrangementShown = $state.raw<Arrangement>();
  #closed = false;

  constructor(viewer: ViewerSession, scope: Scope, run: JobRun, job: OpenJob<'table'>) {
    this.#viewer = viewer;
    this.#scope = scope;
    this.#run = run;
    this.job = job;
    this.facts = job.result!;
    const visit = remembered.get(scope);
    this.columns = new ColumnChoice(this.facts.columns, visit?.hidden);
    this.arrangement = visit?.arrangement ?? this.arrangement;
    this.selection = visit?.selection ?? this.selection;
    this.#fetchedColumns = this.columns.shown.slice(
      0,
      this.columns.layout.within(0, FIRST_WIDTH).to,
    );
    this.list = new PagedList(this.#rowsUnder(this.arrangement), (error) => this.report(error));
  }

  /** The rows on screen are those of an earlier arrangement. */
  get isBusy(): boolean {
    return this.arrangement !== this.#arrangementShown;
  }

  get active(): Position {
    return this.selection.active;
  }

  /** The active cell's column among all, hidden or not. Undefined if all are hidden. */
  get activeColumn(): number | undefined {
    return this.columns.shown[this.active.column];
  }

  get area(): Area {
    return areaOf(this.selection, this.list.page.total, this.columns.shown.length);
  }

  /** More than the active cell is selected. */
  get hasRange(): boolean {
    const { anchor, active, whole } = this.selection;
    return whole !== undefined || anchor.row !== active.row || anchor.column !== active.column;
  }

  get selectedColumns(): number[] {
    return this.columns.shown.slice(this.area.columns.from, this.area.columns.to);
  }

  /** Resolves with the first rows. The search for further columns goes on after that. */
  async load(): Promise<void> {
    const { arrangement, active, columns } = this;
    const named = [arrangement.sort?.column, arrangement.filterColumn];
    // An earlier visit may have used a column that only the search finds.
    const needsSearch =
      active.column >= columns.shown.length ||
      named.some((column) => column !== undefined && column >= columns.headings.length);
    const report = (error: unknown): void => this.report(error);
    if (needsSearch) await this.#patiently(this.#searchColumns()).catch(report);
    await this.list.tasks.run(() => this.#showArranged(Math.max(active.row, 0)));
    requestIdleCallback(() => this.#searchColumns().catch(report), { timeout: SEARCH_DELAY_MS });
  }

  close(): void {
    this.#closed = true;
    const { arrangement, selection, columns } = this;
    // Running again must not begin with the sort that was cancelled.
    if (this.#run.phase === 'cancelled') remembered.delete(this.#scope);
    else remembered.set(this.#scope, { arrangement, selection, hidden: columns.hidden });
  }

  report(error: unknown): void {
    if (this.#closed || (error as Error).name === 'AbortError') return;
    this.#run.reset();
    this.#run.failure = t('tools.failed', { cause: (error as Error).message });
  }

  filter(change: Partial<Pick<Arrangement, 'filter' | 'filterColumn'>>): void {
    this.#arrange({ ...this.arrangement, ...change });
  }

  /** Ascending, then descending, then as in the document. */
  sortBy(column: number): void {
    const { sort } = this.arrangement;
    const again = sort?.column === column;
    const next = again && sort.descending ? undefined : { column, descending: again };
    this.#arrange({ ...this.arrangement, sort: next });
  }

  setHidden(columns: readonly number[], isHidden: boolean): void {
    this.columns.setHidden(columns, isHidden);
    this.select(this.active);
    this.changes.notify();
  }

  /** Fetches the cells of the columns in sight, and of a few on each side. */
  showColumns({ from, to }: Span): void {
    const { shown } = this.columns;
    if (shown.slice(from, to).every((column) => this.#fetchedColumns.includes(column))) return;
    this.#fetchedColumns = shown.slice(Math.max(0, from - SPARE_COLUMNS), to + SPARE_COLUMNS);
    this.list.tasks.runLatest('columns', () => this.list.reload());
  }

  /** Makes a cell the active one, and either selects it alone or extends the selection to it. */
  select({ row, column }: Position, extend = false): void {
    const active = {
      row: clamp(row, HEADER_ROW, this.list.page.total - 1),
      column: clamp(column, 0, Math.max(this.columns.shown.length - 1, 0)),
    };
    this.selection = extend ? { ...this.selection, active } : cellSelection(active);
  }

  selectWhole(whole: Selection['whole']): void {
    this.selection = { ...this.selection, whole };
  }

  moveTo(position: Position, extend: boolean): void {
    this.select(position, extend);
    this.list.tasks.runLatest('move', async () => {
      if (this.active.row !== HEADER_ROW) await this.list.reveal(this.active.row);
    });
  }

  /** Copies the selected cells, whole, as a spreadsheet takes them. */
  copy(withHeadings = this.area.hasHeadings): void {
    const columns = this.selectedColumns;
    if (columns.length === 0) return;
    const headings = withHeadings ? columns.map((it) => this.columns.labelOf(it)) : undefined;
    const { arrangement, area } = this;
    const asked = { arrangement, rows: area.rows, columns, headings, limit: CLIPBOARD_LIMIT };
    void this.list.tasks.run(async () => {
      const copied = await this.#patiently(this.job.ask('copy', asked));
      await this.#deliver(copied).catch((error) => this.#viewer.report(error));
    });
  }

  /** Sorts by a heading, or shows a cell in the tree. A row's number stands for its record. */
  activate({ row, column: position }: Position): void {
    const column = this.columns.shown[position];
    if (row === HEADER_ROW) return column === undefined ? undefined : this.sortBy(column);
    void this.list.tasks.run(async () => {
      if (!this.list.at(row)) await this.list.reveal(row);
      const record = this.list.at(row)?.record;
      if (record === undefined) return;
      const offset = await this.job.ask('offset', { record, column });
      if (this.#closed) return;
      this.#viewer.show('tree');
      this.#viewer.tree.revealByte(this.#scope.start + offset);
    });
  }

  /** Undefined if the arrangement has changed meanwhile. It belongs inside a task of the list. */
  async series(column: number, stretches: number): Promise<Series | undefined> {
    const { arrangement } = this;
    if (!(await this.#patiently(this.#prepare(arrangement, column)))) return undefined;
    return this.job.ask('series', { arrangement, column, stretches });
  }

  /** True, with the reason shown, if there are too many rows to sort, filter or chart. */
  refusesArranging(): boolean {
    if (this.facts.records <= MAX_ARRANGED_ROWS) return false;
    this.#viewer.say(t('grid.tooManyRows', { limit: MAX_ARRANGED_ROWS }), 'error');
    return true;
  }

  #arrange(arrangement: Arrangement): void {
    if (this.refusesArranging()) return;
    this.arrangement = arrangement;
    this.selection = cellSelection({ ...this.active, row: Math.min(this.active.row, 0) });
    this.list.tasks.runLatest('arrange', () => this.#showArranged(0));
    this.changes.notify();
  }

  async #deliver(copied: Copied | null): Promise<void> {
    if (!copied) {
      const limit = formatSize(CLIPBOARD_LIMIT);
      return this.#viewer.say(t('grid.tooBigToCopy', { limit }), 'error');
    }
    await copyText(await copied.text.text());
    const notes = copied.notes.map(([name, count]) => sentenceOf(name, count));
    this.#viewer.say([t('grid.copied', { count: copied.cells }), ...notes].join(' '));
  }

  async #showArranged(index: number): Promise<void> {
    const { arrangement } = this;
    const isPlain = !arrangement.sort && !arrangement.filter;
    if (!isPlain && !(await this.#patiently(this.#prepare(arrangement)))) return;
    await this.list.show({ index, offset: LIST_PADDING }, this.#rowsUnder(arrangement));
    this.#arrangementShown = arrangement;
  }

  /** Has the worker go through the records. False as soon as another arrangement is wanted. */
  async #prepare(arrangement: Arrangement, charted?: number): Promise<boolean> {
    while (arrangement === this.arrangement) {
      const progress = await this.job.ask('prepare', { arrangement, charted });
      if (progress === 1) return true;
      if (progress !== null) this.#run.progress = progress;
      else {
        this.#viewer.say(t('grid.tooMuchText'), 'error');
        this.#arrange({ ...this.arrangement, sort: undefined });
      }
    }
    return false;
  }

  /** Each step waits for the list's tasks, so that it never slows what the reader asked for. */
  async #searchColumns(): Promise<void> {
    if (!this.columns.facts.areSampled) return;
    while ((await this.job.ask('searchColumns', undefined)) < 1)
      await this.list.tasks.run(async () => {});
    this.columns.facts = await this.job.ask('allColumns', undefined);
    this.changes.notify();
  }

  /** Shows the progress and the Cancel button of work that turns out to be slow. */
  async #patiently<Result>(work: Promise<Result>): Promise<Result> {
    const run = this.#run;
    run.progress = undefined;
    const slow = setTimeout(() => (run.phase = 'running'), SLOW_MS);
    try {
      const result = await work;
      run.phase = 'idle';
      return result;
    } finally {
      clearTimeout(slow);
    }
  }

  #rowsUnder(arrangement: Arrangement): FetchPage<TableRow> {
    return (from, count) => {
      const rows = { from, to: from + count };
      return this.job.ask('rows', { arrangement, rows, columns: this.#fetchedColumns });
    };
  }
}
