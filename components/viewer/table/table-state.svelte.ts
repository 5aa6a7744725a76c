import type { TableFacts } from '@/lib/engine/jobs/table';
import type { OpenJob } from '@/lib/engine/jobs/open-job';
import { t } from '@/lib/i18n/messages';
import type { Arrangement, Span, TableRow } from '@/lib/tools/table/table';
import { clamp, LIST_PADDING } from '@/lib/viewer/list-window';
import { PagedList, type FetchPage } from '@/components/ui/paged-list.svelte';
import { showRow } from '../navigation/go-to';
import type { Scope } from '../tools/scope';
import type { JobRun } from '@/components/ui/job-run.svelte';
import type { ViewerSession } from '../session.svelte';
import { ColumnLayout } from './column-layout';

export const HEADER_ROW = -1;
const SPARE_COLUMNS = 10;
/** Sorting or filtering that takes longer than this shows its Cancel button. */
const SLOW_MS = 400;

export interface Position {
  row: number;
  column: number;
}

/** So that a visit to the tree does not cost the reader their order, filter and place. */
const remembered = new WeakMap<Scope, { arrangement: Arrangement; active: Position }>();

/** One table on screen. Its data stays in the job's worker. */
export class TableState {
  readonly job: OpenJob<'table'>;
  readonly facts: TableFacts;
  readonly layout: ColumnLayout;
  readonly list: PagedList<TableRow>;
  /** What the user asked for. The rows follow it by one request. */
  arrangement = $state.raw<Arrangement>({ filter: '' });
  active = $state.raw<Position>({ row: 0, column: 0 });

  readonly #viewer: ViewerSession;
  readonly #scope: Scope;
  readonly #run: JobRun;
  #fetchedColumns: Span = { from: 0, to: 3 * SPARE_COLUMNS };
  #closed = false;

  constructor(viewer: ViewerSession, scope: Scope, run: JobRun, job: OpenJob<'table'>) {
    this.#viewer = viewer;
    this.#scope = scope;
    this.#run = run;
    this.job = job;
    this.facts = job.result!;
    this.layout = new ColumnLayout(this.facts.headings);
    Object.assign(this, remembered.get(scope));
    this.list = new PagedList(this.#rowsUnder(this.arrangement), (error) => this.report(error));
  }

  load(): Promise<void> {
    return this.list.tasks.run(() => this.#showArranged(Math.max(this.active.row, 0)));
  }

  close(): void {
    this.#closed = true;
    // Running again must not begin with the sort that was cancelled.
    if (this.#run.phase === 'cancelled') remembered.delete(this.#scope);
    else remembered.set(this.#scope, { arrangement: this.arrangement, active: this.active });
  }

  report(error: unknown): void {
    if (this.#closed || (error as Error).name === 'AbortError') return;
    this.#run.reset();
    this.#run.failure = t('tools.failed', { cause: (error as Error).message });
  }

  labelOf(column: number): string {
    return this.facts.headings[column]?.label || t('grid.value');
  }

  filter(filter: string): void {
    this.#arrange({ ...this.arrangement, filter });
  }

  /** Ascending, then descending, then as in the document. */
  sortBy(column: number): void {
    const { sort, filter } = this.arrangement;
    const again = sort?.column === column;
    this.active = { row: HEADER_ROW, column };
    if (again && sort?.descending) this.#arrange({ filter });
    else this.#arrange({ filter, sort: { column, descending: again } });
  }

  showColumns({ from, to }: Span): void {
    if (from >= this.#fetchedColumns.from && to <= this.#fetchedColumns.to) return;
    this.#fetchedColumns = { from: Math.max(0, from - SPARE_COLUMNS), to: to + SPARE_COLUMNS };
    this.list.tasks.runLatest('columns', () => this.list.reload());
  }

  moveTo({ row, column }: Position): void {
    this.active = {
      row: clamp(row, HEADER_ROW, this.list.page.total - 1),
      column: clamp(column, 0, this.facts.headings.length - 1),
    };
    this.list.tasks.runLatest('move', async () => {
      if (this.active.row !== HEADER_ROW) await this.list.reveal(this.active.row);
    });
  }

  /** Sorts by a heading, or shows a cell in the tree. Column -1 is the record as a whole. */
  activate({ row, column }: Position): void {
    if (row === HEADER_ROW) return this.sortBy(column);
    this.active = { row, column: Math.max(column, 0) };
    void this.list.tasks.run(async () => {
      if (!this.list.at(row)) await this.list.reveal(row);
      const record = this.list.at(row)?.record;
      if (record === undefined) return;
      const path = [...this.#scope.path, ...(await this.job.ask('path', { record, column }))];
      const found = await this.#viewer.client.request('resolve', { path });
      if (!this.#closed) showRow(this.#viewer, found.row);
    });
  }

  #arrange(arrangement: Arrangement): void {
    this.arrangement = arrangement;
    this.active = { ...this.active, row: Math.min(this.active.row, 0) };
    this.list.tasks.runLatest('arrange', () => this.#showArranged(0));
  }

  async #showArranged(index: number): Promise<void> {
    const run = this.#run;
    const slow = setTimeout(() => {
      run.progress = undefined;
      run.phase = 'running';
    }, SLOW_MS);
    try {
      await this.list.show({ index, offset: LIST_PADDING }, this.#rowsUnder(this.arrangement));
      run.phase = 'idle';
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
