import type { OpenJob } from '@/lib/engine/jobs/open-job';
import type { Limits } from '@/lib/engine/jobs/structure';
import { t } from '@/lib/i18n/messages';
import type { Arrangement } from '@/lib/tools/structure/arrange';
import type { PathRow } from '@/lib/tools/structure/rows';
import type { Shelved } from '@/lib/tools/structure/shelf';
import type { Overview } from '@/lib/tools/structure/survey';
import { clamp, LIST_PADDING } from '@/lib/viewer/list-window';
import { PagedList, type FetchPage } from '@/components/ui/paged-list.svelte';
import type { Scope } from '../tools/scope';
import type { JobRun } from '@/components/ui/job-run.svelte';
import type { ViewerSession } from '../session.svelte';

interface Visit {
  shelved: Shelved;
  limits: Limits;
  arrangement: Arrangement;
  active: number;
}

/** So that a look at the tree costs neither another pass over the bytes nor the reader's place. */
const visits = new WeakMap<Scope, Visit>();

export function lastLimits(scope: Scope | undefined): Limits | undefined {
  return scope && visits.get(scope)?.limits;
}

/** One structure on screen. Its rows stay in the job's worker. */
export class StructureState {
  readonly job: OpenJob<'structure'>;
  readonly limits: Limits;
  readonly list: PagedList<PathRow>;
  arrangement = $state.raw<Arrangement>({ filter: '', order: 'document' });
  active = $state(0);

  readonly #viewer: ViewerSession;
  readonly #scope: Scope;
  readonly #run: JobRun;

  /** Undefined if the run was cancelled, replaced or failed. */
  static async open(
    viewer: ViewerSession,
    scope: Scope,
    limits: Limits,
    run: JobRun,
  ): Promise<StructureState | undefined> {
    const visit = visits.get(scope);
    const earlier = visit?.limits === limits ? visit.shelved : undefined;
    const job = await run.open('structure', {
      body: scope.body,
      path: scope.path,
      limits,
      earlier,
    });
    if (!job) return undefined;
    const state = new StructureState(viewer, scope, limits, run, job);
    if (visit) state.arrangement = visit.arrangement;
    await state.list.tasks.run(() => state.#show(earlier ? visit!.active : 0));
    return state;
  }

  private constructor(
    viewer: ViewerSession,
    scope: Scope,
    limits: Limits,
    run: JobRun,
    job: OpenJob<'structure'>,
  ) {
    this.#viewer = viewer;
    this.#scope = scope;
    this.#run = run;
    this.limits = limits;
    this.job = job;
    this.list = new PagedList(this.#rowsUnder(this.arrangement), (error) => this.#report(error));
  }

  get overview(): Overview {
    return this.job.result.overview;
  }

  remember(): void {
    const { limits, arrangement, active } = this;
    visits.set(this.#scope, { shelved: this.job.result, limits, arrangement, active });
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
