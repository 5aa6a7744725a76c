import type { OpenJob } from '@/lib/engine/jobs/open-job';
import type { Headway } from '@/lib/engine/jobs/structure';
import { t } from '@/lib/i18n/messages';
import type { Arrangement } from '@/lib/tools/structure/arrange';
import type { PathRow } from '@/lib/tools/structure/rows';
import type { Shelved } from '@/lib/tools/structure/shelf';
import type { Overview } from '@/lib/tools/structure/survey';
import { clamp, LIST_PADDING } from '@/lib/viewer/list-window';
import { PagedList, type FetchPage } from '@/components/ui/paged-list.svelte';
import { indexedScope } from '../tools/indexed-scope';
import type { Scope } from '../tools/scope';
import type { JobRun } from '@/components/ui/job-run.svelte';
import type { ViewerSession } from '../session.svelte';

interface Visit {
  /** Absent if the view was left before all had been read. */
  shelved?: Shelved;
  maxPaths: number;
  arrangement: Arrangement;
  active: number;
}

/** So that a look at the tree costs neither another pass over the bytes nor the reader's place. */
const visits = new WeakMap<Scope, Visit>();

export function lastMaxPaths(scope: Scope | undefined): number | undefined {
  return scope && visits.get(scope)?.maxPaths;
}

/** One structure on screen. Its rows stay in the job's worker. */
export class StructureState {
  readonly job: OpenJob<'structure'>;
  readonly maxPaths: number;
  readonly list: PagedList<PathRow>;
  arrangement = $state.raw<Arrangement>({ filter: '', order: 'document' });
  active = $state(0);
  /** Absent until every item has been read. */
  shelved = $state.raw<Shelved>();
  /** The rows on screen are of only a part of the items. */
  isBusy = $state(true);
  /** How many have been found so far. */
  paths = $state(0);
  /** The bytes of the whole value. */
  readonly size: number;

  readonly #viewer: ViewerSession;
  readonly #scope: Scope;
  readonly #run: JobRun;

  /** Gives the first paths, and reads on. Undefined if the run was cancelled, replaced or failed. */
  static async open(
    viewer: ViewerSession,
    scope: Scope,
    maxPaths: number,
    run: JobRun,
  ): Promise<StructureState | undefined> {
    const visit = visits.get(scope);
    const earlier = visit?.maxPaths === maxPaths ? visit.shelved : undefined;
    const job = await run.open('structure', async () =>
      earlier
        ? { earlier }
        : { input: await indexedScope(viewer, scope), path: scope.path, maxPaths },
    );
    if (!job) return undefined;
    const state = new StructureState(viewer, scope, maxPaths, run, job);
    if (visit) state.arrangement = visit.arrangement;
    await state.list.tasks.run(async () => {
      await state.#take(job.result);
      await state.#show(earlier ? visit!.active : 0);
    });
    state.#readOn().catch((error) => state.#report(error));
    return state;
  }

  private constructor(
    viewer: ViewerSession,
    scope: Scope,
    maxPaths: number,
    run: JobRun,
    job: OpenJob<'structure'>,
  ) {
    this.#viewer = viewer;
    this.#scope = scope;
    this.#run = run;
    this.maxPaths = maxPaths;
    this.size = scope.body.size;
    this.job = job;
    this.list = new PagedList(this.#rowsUnder(this.arrangement), (error) => this.#report(error));
  }

  get overview(): Overview | undefined {
    return this.shelved?.overview;
  }

  remember(): void {
    const { shelved, maxPaths, arrangement, active } = this;
    visits.set(this.#scope, { shelved, maxPaths, arrangement, active });
  }

  arrange(change: Partial<Arrangement>): void {
    this.arrangement = { ...this.arrangement, ...change };
    this.list.tasks.runLatest('arrange', () => this.#show(0));
  }

  moveTo(index: number): void {
    this.active = clamp(index, 0, this.list.page.total - 1);
    this.list.tasks.runLatest('move', () => this.list.reveal(this.active));
  }

  activate(index: number): void {
    this.active = index;
    void this.list.tasks.run(async () => {
      if (!this.list.at(index)) await this.list.reveal(index);
      const row = this.list.at(index);
      if (row) this.reveal(row);
    });
  }

  /** Shows a path's first value in the tree. An offset, unlike a path, tells duplicate keys apart. */
  reveal({ offset }: PathRow): void {
    this.#viewer.show('tree');
    this.#viewer.tree.revealByte(this.#scope.start + offset);
  }

  async #readOn(): Promise<void> {
    const run = this.#run;
    while (!this.shelved) {
      const headway = await this.job.ask('readOn', undefined);
      await this.#take(headway);
      run.progress = headway.progress;
      run.phase = this.shelved ? 'idle' : 'running';
      const haveChanged = this.shelved !== undefined || headway.paths !== undefined;
      await this.list.tasks.run(async () => (haveChanged ? this.list.reload() : undefined));
    }
    this.isBusy = false;
  }

  async #take({ progress, paths }: Headway): Promise<void> {
    if (progress === 1) this.shelved = await this.job.ask('finish', undefined);
    this.paths = this.overview?.paths ?? paths ?? this.paths;
  }

  #show(index: number): Promise<void> {
    this.active = index;
    return this.list.show({ index, offset: LIST_PADDING }, this.#rowsUnder(this.arrangement));
  }

  #rowsUnder(arrangement: Arrangement): FetchPage<PathRow> {
    return (from, count) => this.job.ask('rows', { ...arrangement, from, count });
  }

  #report(error: unknown): void {
    if ((error as Error).name === 'AbortError') return;
    this.#run.reset();
    this.#run.failure = t('tools.failed', { cause: (error as Error).message });
  }
}
