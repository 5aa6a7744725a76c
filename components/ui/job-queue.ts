type Job = () => Promise<void>;

/** Runs jobs one at a time, in order, so that each sees what the one before it left. */
export class JobQueue {
  readonly #waiting = new Map<string, Job>();
  readonly #report: (error: unknown) => void;
  #tail = Promise.resolve();

  constructor(report: (error: unknown) => void) {
    this.#report = report;
  }

  /** Resolves once the job has ended or its failure has been reported. */
  run(job: Job): Promise<void> {
    this.#tail = this.#tail.then(job).catch(this.#report);
    return this.#tail;
  }

  /** Like `run`, but takes the turn of a job of the same name that has not started. */
  runLatest(name: string, job: Job): void {
    const queued = this.#waiting.has(name);
    this.#waiting.set(name, job);
    if (queued) return;
    void this.run(async () => {
      const latest = this.#waiting.get(name);
      this.#waiting.delete(name);
      await latest?.();
    });
  }
}
