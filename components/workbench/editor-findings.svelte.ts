import type { LocatedFinding } from '@/lib/decode/diagnose/locate';
import { runJob } from '@/lib/engine/jobs/client';

/** Each scan costs a worker, so one is made only when the typing pauses. */
const PAUSE_MS = 200;

/** The diagnosis of a text that is being edited. Construct it in a component. */
export class EditorFindings {
  /** Those of the last text that was scanned, until the next has been. */
  list = $state.raw<LocatedFinding[]>([]);
  readonly errors = $derived(this.list.filter(({ severity }) => severity === 'error'));
  /** The text that `list` is of. */
  text = $state.raw<Blob>();

  constructor(textOf: () => Blob, report: (error: unknown) => void) {
    $effect(() => {
      const text = textOf();
      if (text.size === 0) return this.#take(text, []);
      const job = new AbortController();
      const timer = setTimeout(() => {
        runJob('diagnose', { text }, { signal: job.signal }).then(
          (findings) => this.#take(text, findings),
          (error) => job.signal.aborted || report(error),
        );
      }, PAUSE_MS);
      return () => {
        clearTimeout(timer);
        job.abort();
      };
    });
  }

  #take(text: Blob, findings: LocatedFinding[]): void {
    this.text = text;
    this.list = findings;
  }
}
