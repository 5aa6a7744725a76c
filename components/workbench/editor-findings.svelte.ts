import type { LocatedFinding } from '@/lib/decode/diagnose/locate';
import { JobRun } from '../ui/job-run.svelte';

/** Each scan costs a worker, so one is made only when the typing pauses. */
const PAUSE_MS = 200;

/** The diagnosis of a text that is being edited. */
export class EditorFindings {
  /** Those of the last text that was scanned, until the next has been. */
  list = $state.raw<LocatedFinding[]>([]);
  /** The text that `list` is of. */
  text = $state.raw<Blob>();

  readonly run = new JobRun();
  #timer: ReturnType<typeof setTimeout> | undefined;

  get errors(): LocatedFinding[] {
    return this.list.filter(({ severity }) => severity === 'error');
  }

  scanSoon(text: Blob): void {
    this.stop();
    if (text.size === 0) return this.#take(text, []);
    this.#timer = setTimeout(async () => {
      const findings = await this.run.start('diagnose', { text });
      if (findings) this.#take(text, findings);
    }, PAUSE_MS);
  }

  stop(): void {
    clearTimeout(this.#timer);
    this.run.reset();
  }

  #take(text: Blob, findings: LocatedFinding[]): void {
    this.text = text;
    this.list = findings;
  }
}
