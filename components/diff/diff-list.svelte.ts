import type { Path } from '@/lib/document/path';
import type { Tally } from '@/lib/engine/jobs/diff-answers';
import type { OpenJob } from '@/lib/engine/jobs/open-job';
import type { DiffRow } from '@/lib/tools/diff/rows';
import { PagedList } from '../ui/paged-list.svelte';

type Ask = OpenJob<'lineDiff'>['ask'];

/** A change is brought to this far down the list, so that what leads up to it shows. */
const CHANGE_HEIGHT = 1 / 3;

/** The rows of a finished diff, which stay in its worker, and the change that the reader is at. */
export class DiffList {
  readonly tally: Tally;
  readonly rows: PagedList<DiffRow>;
  current = $state.raw<{ change: number; path?: Path }>();
  readonly #ask: Ask;

  constructor(ask: Ask, tally: Tally, report: (error: unknown) => void) {
    this.#ask = ask;
    this.tally = tally;
    this.rows = new PagedList(
      (from, count) => ask('rows', { from, count }),
      (error) => {
        // A newer diff has ended this one's worker.
        if ((error as Error).name !== 'AbortError') report(error);
      },
    );
    void this.rows.tasks.run(() => this.rows.reload());
    this.step(1);
  }

  /** Goes to the next or the previous change, and from the last round to the first. */
  step(direction: 1 | -1): void {
    const { rows, tally } = this;
    if (tally.changes === 0) return;
    void rows.tasks.run(async () => {
      const change = ((this.current?.change ?? -1) + direction + tally.changes) % tally.changes;
      const { row, path } = await this.#ask('place', change);
      await rows.show({ index: row, offset: (rows.viewport?.height ?? 0) * CHANGE_HEIGHT });
      this.current = { change, path };
    });
  }

  unfold(index: number): void {
    const { rows } = this;
    const { page } = rows;
    void rows.tasks.run(async () => {
      // After another unfolding, the index would be that of some other row.
      if (rows.page.total !== page.total) return;
      await this.#ask('unfold', index);
      await rows.reload();
    });
  }
}
